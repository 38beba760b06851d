package org.ratebook.office.billing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.office.billing.rules.ExplainedLine;
import org.ratebook.office.billing.sql.BillStore;
import org.ratebook.office.tariffs.Editions;
import org.springframework.stereotype.Component;

/** Recalculates issued bills with the book and values that priced them, for explanations and the audit. */
@Component
public record BillRecalculation(BillStore bills, BilledUsage usage, Editions editions) {
    private static final int BILLS_AT_ONCE = 2_000;

    /** Why a bill is the amount it is: one explanation for each of its parts. */
    public List<BillExplanation> explain(Bill bill) {
        PeriodPricing pricing = new PeriodPricing(editions::get);
        return bills.parts(bill.id()).stream()
                .map(part -> {
                    List<ExplainedLine> lines = reprice(pricing, bill, part);
                    return new BillExplanation(
                            part,
                            lines.stream()
                                    .map(explained -> new BillExplanation.ExplainedLine(
                                            explained.line(), explained.steps().get()))
                                    .toList(),
                            agree(part, lines));
                })
                .toList();
    }

    /** Recomputes every bill, and describes the first few that do not come out as issued. */
    public List<String> disagreements(int limit) {
        PeriodPricing pricing = new PeriodPricing(editions::get);
        List<String> faults = new ArrayList<>();
        List<Bill> batch = bills.after(0, BILLS_AT_ONCE);
        while (!batch.isEmpty() && faults.size() < limit) {
            Map<Long, List<BillPart>> parts =
                    bills.parts(batch.stream().mapToLong(Bill::id).toArray());
            for (Bill bill : batch) {
                parts.getOrDefault(bill.id(), List.of())
                        .forEach(part -> disagreement(pricing, bill, part)
                                .ifPresent(how -> faults.add("Bill " + bill.id() + " " + how)));
            }
            batch = bills.after(batch.get(batch.size() - 1).id(), BILLS_AT_ONCE);
        }
        return faults.stream().limit(limit).toList();
    }

    private Optional<String> disagreement(PeriodPricing pricing, Bill bill, BillPart part) {
        try {
            List<ExplainedLine> lines = reprice(pricing, bill, part);
            Money total =
                    lines.stream().map(explained -> explained.line().amount()).reduce(Money.ZERO, Money::plus);
            return agree(part, lines)
                    ? Optional.empty()
                    : Optional.of("charged %s for service %d, whose lines now come out differently, at %s"
                            .formatted(part.total(), part.serviceId(), total));
        } catch (Refusal failure) {
            return Optional.of("cannot be recomputed: " + failure.getMessage());
        }
    }

    private List<ExplainedLine> reprice(PeriodPricing pricing, Bill bill, BillPart part) {
        List<ExplainedLine> lines = new ArrayList<>(pricing.lines(
                pricing.rate(part.basis(), usage.of(bill, part)),
                part.measured().trueUps()));
        Rebill rebill = part.measured().rebill();
        if (rebill != null) {
            List<String> steps = Stream.concat(rebill.steps().stream(), rebill.remarks().stream())
                    .toList();
            rebill.lines().forEach(line -> lines.add(new ExplainedLine(line, () -> steps)));
        }
        return lines;
    }

    private static boolean agree(BillPart part, List<ExplainedLine> lines) {
        return part.lines().size() == lines.size()
                && IntStream.range(0, lines.size())
                        .allMatch(
                                i -> part.lines().get(i).agreesWith(lines.get(i).line()));
    }
}
