package org.ratebook.office.corrections.rules;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.engine.Money;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.rating.BillingPeriod;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.BillDraft;
import org.ratebook.office.billing.BillListener;
import org.ratebook.office.billing.BillPart;
import org.ratebook.office.billing.Rebill;
import org.ratebook.office.corrections.BillCorrections;
import org.ratebook.office.corrections.CorrectionQueries;
import org.ratebook.office.corrections.CorrectionWorksheet;
import org.ratebook.office.corrections.ErrorCause;
import org.ratebook.office.corrections.NewCorrection;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/**
 * Keeps one correction for the increases of an error's standing rebills, so that its time to pay and its protections are
 * those of the whole sum. A further rebill, or the cancellation of one, replaces it.
 */
@Component
record RebillCorrections(
        SqlClient jdbc, BillCorrections corrections, CorrectionQueries files, Services services, RuleContexts contexts)
        implements BillListener {
    /** Reversing a disputed correction would end the dispute, which is for a manager to do. */
    private static final String FOLLOWS_ITS_BILLS = """
            (c.of_rebill and c.status = 'posted' and not exists (select from disputes_charge where key = 'correction:' || c.id))
            """;

    private record BackBilled(BillDraft bill, BillPart part, Rebill rebill) {
        CorrectionWorksheet.Row row() {
            BillingPeriod period = part.period();
            List<CorrectionWorksheet.Change> changes = part.lines().stream()
                    .filter(line -> !line.equals(rebill.disputeCredit()))
                    .map(line -> new CorrectionWorksheet.Change(
                            line.description(),
                            line.category(),
                            line.remitTo(),
                            line.amount(),
                            rebill.heldBack().contains(line) ? Money.ZERO : line.amount()))
                    .toList();
            return new CorrectionWorksheet.Row(
                    new CorrectionWorksheet.Repriced(
                            bill.id(),
                            period.from(),
                            period.to(),
                            ChronoUnit.DAYS.between(period.from(), rebill.until()),
                            part.unit(),
                            rebill.useBefore(),
                            part.quantity(),
                            changes),
                    Collections.max(List.of(period.from(), rebill.reach())),
                    rebill.until(),
                    Money.ZERO,
                    rebill.backBilled());
        }
    }

    @Override
    public void issued(List<BillDraft> bills) {
        Map<Long, List<BackBilled>> byService = new TreeMap<>();
        for (BillDraft bill : bills) {
            for (BillPart part : bill.parts()) {
                Rebill rebill = part.measured().rebill();
                if (rebill != null && rebill.backBilled().signum() > 0) {
                    byService
                            .computeIfAbsent(part.serviceId(), id -> new ArrayList<>())
                            .add(new BackBilled(bill, part, rebill));
                }
            }
        }
        byService.forEach(this::backBill);
    }

    /** Billing a corrected period again would put the same error right twice. */
    @Override
    public void cancelled(Bill bill, LocalDate on) {
        Refusal.ifAny(jdbc.sql(
                        "select c.id from corrected_bill b join correction c on c.id = b.correction_id where b.bill_id = ? and not "
                                + FOLLOWS_ITS_BILLS)
                .param(bill.id())
                .query((row, index) -> new Problem(
                        "",
                        "Bill " + bill.id() + " has been corrected by correction " + row.getLong(1) + ".",
                        "Reverse that first."))
                .list());
    }

    @Override
    public void allCancelled(List<Bill> bills) {
        Set<Long> gone = bills.stream().map(Bill::id).collect(Collectors.toSet());
        LocalDate on = Objects.requireNonNull(bills.get(bills.size() - 1).cancelledOn());
        jdbc.list(
                        Long.class,
                        "select distinct correction_id from corrected_bill where bill_id = any(?) order by 1",
                        gone.stream().mapToLong(Long::longValue).toArray())
                .forEach(id -> replace(
                        id,
                        rows -> rows.filter(row -> !gone.contains(row.period().billId())),
                        "A rebill was cancelled",
                        on));
    }

    /** The periods belong to an earlier correction's error if they had been billed when that was found. */
    private void backBill(long serviceId, List<BackBilled> periods) {
        BackBilled first = periods.get(0);
        Rebill rebill = first.rebill();
        LocalDate on = first.bill().presented();
        List<CorrectionWorksheet.Row> added =
                periods.stream().map(BackBilled::row).toList();
        Optional<Long> earlier = jdbc.find(
                Long.class,
                "select id from correction c where account_id = ? and service_id = ? and found_on >= ? and "
                        + FOLLOWS_ITS_BILLS + " order by id desc limit 1",
                first.bill().account().id(),
                serviceId,
                rebill.until());
        if (earlier.isPresent()) {
            replace(earlier.get(), rows -> Stream.concat(rows, added.stream()), "More periods were billed again", on);
        } else {
            var error = new NewCorrection(
                    ErrorCause.UNDERBILLED,
                    rebill.found(),
                    first.part().period().from(),
                    null,
                    null,
                    null,
                    null,
                    null,
                    false,
                    "They were cancelled and billed again. The new bills leave off the increase, which is billed here.",
                    null,
                    Map.of());
            post(serviceId, error, rebill.clause(), rebill.steps(), added, on);
        }
    }

    private void replace(long id, UnaryOperator<Stream<CorrectionWorksheet.Row>> change, String reason, LocalDate day) {
        CorrectionQueries.Folder old = files.folder(id);
        LocalDate on = Collections.max(
                List.of(day, Objects.requireNonNull(old.correction().postedOn())));
        corrections.reverse(id, reason, on);
        CorrectionWorksheet sheet = old.worksheet();
        List<CorrectionWorksheet.Row> rows = change.apply(sheet.rows().stream()).toList();
        if (!rows.isEmpty()) {
            post(old.correction().serviceId(), old.request(), sheet.clause(), sheet.steps(), rows, on);
        }
    }

    private void post(
            long serviceId,
            NewCorrection error,
            String clause,
            List<String> steps,
            List<CorrectionWorksheet.Row> rows,
            LocalDate on) {
        ServiceDetails details = services.get(serviceId);
        Money amount = CorrectionWorksheet.sum(rows.stream().map(CorrectionWorksheet.Row::amount));
        var sheet = new CorrectionWorksheet(
                rows.get(0).from(),
                rows.get(rows.size() - 1).to(),
                clause,
                steps,
                rows,
                List.of(),
                null,
                amount,
                List.of(),
                null,
                CorrectionCalculator.repayment(contexts.about(details, on), amount));
        corrections.postForRebill(details, error, sheet, on);
    }
}
