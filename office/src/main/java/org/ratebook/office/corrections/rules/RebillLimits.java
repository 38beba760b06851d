package org.ratebook.office.corrections.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.corrections.CorrectionRules;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.BillDraft;
import org.ratebook.office.billing.BillLine;
import org.ratebook.office.billing.BillPart;
import org.ratebook.office.billing.Bills;
import org.ratebook.office.billing.Rebill;
import org.ratebook.office.billing.RebillLimit;
import org.ratebook.office.corrections.CorrectionWorksheet;
import org.ratebook.office.corrections.rules.CancelledPeriods.Cancelled;
import org.ratebook.office.corrections.rules.CancelledPeriods.First;
import org.ratebook.office.corrections.rules.CancelledPeriods.Fund;
import org.ratebook.office.corrections.sql.BilledPeriods;
import org.ratebook.office.disputes.DisputeQueries;
import org.springframework.stereotype.Component;

/**
 * Caps a rebill at what its days were first billed, and calculates how much of the increase the book allows to be
 * back-billed. {@link RebillCorrections} posts that part. Each period depends only on earlier ones, so the result is
 * the same in one bill run or in several.
 */
@Component
record RebillLimits(
        BilledPeriods periods, Bills bills, Services services, RuleContexts contexts, DisputeQueries disputes)
        implements RebillLimit {
    /** The charge name of every line that this class adds to a bill. */
    static final String CHARGE = "Rebill";

    @Override
    public List<BillDraft> apply(List<BillDraft> drafts) {
        List<BillPart> parts =
                drafts.stream().flatMap(draft -> draft.parts().stream()).toList();
        Map<BillPart, BillPart> limited = new HashMap<>();
        Set<Long> rebilled = periods.billedBefore(parts);
        if (rebilled.isEmpty()) {
            return drafts;
        }
        for (long serviceId : rebilled) {
            limited.putAll(limit(
                    serviceId,
                    parts.stream().filter(part -> part.serviceId() == serviceId).toList()));
        }
        return drafts.stream()
                .map(draft -> new BillDraft(
                        draft.id(),
                        draft.account(),
                        draft.presented(),
                        draft.due(),
                        draft.parts().stream()
                                .map(part -> limited.getOrDefault(part, part))
                                .toList()))
                .toList();
    }

    /** One service's new periods, oldest first. */
    private Map<BillPart, BillPart> limit(long serviceId, List<BillPart> parts) {
        CancelledPeriods cancelled = cancelled(serviceId);
        RuleContext found = contexts.about(services.get(serviceId), cancelled.lastCancelledOn());
        Map<BillPart, BillPart> limited = new HashMap<>();
        if (!CorrectionRules.limitedIn(found.book())) {
            return limited;
        }
        Rebill previous = rebillEndingOn(serviceId, parts.get(0).period().from());
        for (BillPart part : parts) {
            First first = cancelled.first(part.period()).orElse(null);
            if (first == null) {
                break;
            }
            // A decrease offsets only the periods that were already billed when its error was found.
            Money decrease =
                    previous == null || previous.found().isBefore(first.until()) ? Money.ZERO : previous.decrease();
            previous = rebill(part, first, found, decrease);
            if (previous.reach().isAfter(part.period().from()) || !cancelled.isPlainFix(first)) {
                limited.put(part, part.with(previous));
            }
        }
        return limited;
    }

    private static Rebill rebill(BillPart part, First first, RuleContext found, Money earlierDecrease) {
        LocalDate from = part.period().from();
        long days = ChronoUnit.DAYS.between(from, first.until());
        Map<Fund, Exact> changes = new LinkedHashMap<>();
        part.lines()
                .forEach(line -> changes.merge(
                        Fund.of(line),
                        line.amount().exact().times(Exact.of(days, part.period().days())),
                        Exact::plus));
        first.charges().forEach((fund, amount) -> changes.merge(fund, amount.negated(), Exact::plus));
        Money change = changes.values().stream().reduce(Exact.ZERO, Exact::plus).toMoney();

        // As in a correction, a refund gives nothing that a dispute has given already.
        Money creditUsed = first.credited().min(change.negated()).max(Money.ZERO);
        Money creditKept = first.credited().minus(creditUsed);
        Money net = change.plus(creditUsed).minus(earlierDecrease);
        Money increase = net.max(Money.ZERO);

        CorrectionRules.CorrectionPeriod reach = CorrectionRules.correctionPeriod(
                found, new CorrectionRules.Fault(CorrectionRules.Kind.UNDERBILLED, Exact.ZERO, from, null, false));
        LocalDate start = Objects.requireNonNullElse(reach.from(), found.on());
        long reached = Math.max(0, Math.min(days, ChronoUnit.DAYS.between(start, first.until())));
        return new Rebill(
                found.on(),
                first.until(),
                part.total().minus(change),
                first.use().toPlaces(3, RoundingMode.HALF_UP),
                increase.isZero() ? List.of() : takeOff(increase, changes, reach.clause()),
                creditKept.isZero()
                        ? null
                        : line(
                                "Credit from a dispute, kept",
                                new Fund("dispute-credits", null),
                                creditKept,
                                reach.clause()),
                start,
                increase.exact().times(Exact.of(reached, days)).toMoney(),
                net.negated().max(Money.ZERO),
                reach.clause(),
                reach.steps());
    }

    /**
     * Takes the increase off each fund in proportion, so that taxes are remitted correctly. The first takes the odd
     * cent.
     */
    private static List<BillLine> takeOff(Money increase, Map<Fund, Exact> changes, String clause) {
        Exact scale = increase.exact().dividedBy(changes.values().stream().reduce(Exact.ZERO, Exact::plus));
        Map<Fund, Money> shares = new LinkedHashMap<>();
        changes.forEach((fund, change) -> {
            if (change.signum() != 0) {
                shares.put(fund, change.times(scale).toMoney());
            }
        });
        shares.merge(
                shares.keySet().iterator().next(),
                increase.minus(CorrectionWorksheet.sum(shares.values().stream())),
                Money::plus);
        return shares.entrySet().stream()
                .filter(share -> !share.getValue().isZero())
                .map(share -> line(
                        "Change since the first bill, taken off: "
                                + share.getKey().category(),
                        share.getKey(),
                        share.getValue(),
                        clause))
                .toList();
    }

    private static BillLine line(String description, Fund fund, Money credit, String clause) {
        Money amount = credit.negated();
        return new BillLine(
                CHARGE,
                description,
                fund.category(),
                fund.remitTo(),
                BigDecimal.ONE,
                "bill",
                amount.toBigDecimal(),
                amount,
                clause,
                true);
    }

    private CancelledPeriods cancelled(long serviceId) {

        List<Cancelled> all = new ArrayList<>();
        for (BilledPeriods.Cancellation row : periods.cancellations(serviceId)) {
            Bill bill = bills.get(row.billId());
            BillPart part = partOf(row.billId(), serviceId);
            Money credited = bill.total().signum() <= 0 || part.total().signum() <= 0
                    ? Money.ZERO
                    : disputes.creditedOn(bill.id())
                            .exact()
                            .times(Exact.of(part.total().cents(), bill.total().cents()))
                            .toMoney();
            all.add(new Cancelled(bill, part, row.cancelledOn(), row.entryId(), credited));
        }
        return new CancelledPeriods(all);
    }

    private @Nullable Rebill rebillEndingOn(long serviceId, LocalDate day) {
        return periods.billEndingOn(serviceId, day)
                .map(billId -> partOf(billId, serviceId).measured().rebill())
                .orElse(null);
    }

    private BillPart partOf(long billId, long serviceId) {
        return bills.parts(billId).stream()
                .filter(part -> part.serviceId() == serviceId)
                .findFirst()
                .orElseThrow();
    }
}
