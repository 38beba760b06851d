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
import org.ratebook.office.corrections.CorrectionWorksheet.Row;
import org.ratebook.office.corrections.ErrorCause;
import org.ratebook.office.corrections.NewCorrection;
import org.ratebook.office.corrections.sql.CorrectionStore;
import org.springframework.stereotype.Component;

/**
 * Keeps a single correction for the increases in all of an error's rebills, so that the time to pay and the protections
 * are based on the whole sum. A further rebill, or the cancellation of one, replaces the correction.
 */
@Component
record RebillCorrections(BillCorrections corrections, CorrectionStore store, Services services, RuleContexts contexts)
        implements BillListener {

    private record BackBilled(BillDraft bill, BillPart part, Rebill rebill) {
        Row row() {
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
            return new Row(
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

    /** Refuses to cancel a corrected bill, since rebilling its period would correct the same error twice. */
    @Override
    public void cancelled(Bill bill, LocalDate on) {
        Refusal.ifAny(store.blockingCancellation(bill.id()).stream()
                .map(id -> new Problem(
                        "",
                        "Bill " + bill.id() + " has been corrected by correction " + id + ".",
                        "Reverse that first."))
                .toList());
    }

    @Override
    public void allCancelled(List<Bill> bills) {
        Set<Long> gone = bills.stream().map(Bill::id).collect(Collectors.toSet());
        LocalDate on = Objects.requireNonNull(bills.get(bills.size() - 1).cancelledOn());
        store.ofBills(gone)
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
        List<Row> added = periods.stream().map(BackBilled::row).toList();
        Optional<Long> earlier = store.latestOfRebill(first.bill().account().id(), serviceId, rebill.until());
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

    private void replace(long id, UnaryOperator<Stream<Row>> change, String reason, LocalDate day) {
        CorrectionQueries.Details old = store.details(id);
        LocalDate on = Collections.max(
                List.of(day, Objects.requireNonNull(old.correction().postedOn())));
        corrections.reverse(id, reason, on);
        CorrectionWorksheet worksheet = old.worksheet();
        List<Row> rows = change.apply(worksheet.rows().stream()).toList();
        if (!rows.isEmpty()) {
            post(old.correction().serviceId(), old.request(), worksheet.clause(), worksheet.steps(), rows, on);
        }
    }

    private void post(
            long serviceId, NewCorrection error, String clause, List<String> steps, List<Row> rows, LocalDate on) {
        ServiceDetails details = services.get(serviceId);
        Money amount = CorrectionWorksheet.sum(rows.stream().map(Row::amount));
        var worksheet = new CorrectionWorksheet(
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
        corrections.postForRebill(details, error, worksheet, on);
    }
}
