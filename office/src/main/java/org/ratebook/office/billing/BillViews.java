package org.ratebook.office.billing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.billing.BillRules;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.Quantity;
import org.ratebook.engine.decision.Paragraph;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.rating.BillingPeriod;
import org.ratebook.engine.rating.Line;
import org.ratebook.office.billing.sql.BillStore;
import org.ratebook.office.ledger.AccountSummaries;
import org.ratebook.office.metering.PastUsage;
import org.ratebook.office.metering.ReadLine;
import org.ratebook.office.metering.UsageHistory;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.settings.Letterhead;
import org.ratebook.office.platform.settings.Settings;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.tariffs.Edition;
import org.ratebook.office.tariffs.Editions;
import org.springframework.stereotype.Component;

/** Gathers what a bill shows. Its wording comes from the version of the book that priced it. */
@Component
public record BillViews(
        BillStore bills, Editions editions, AccountSummaries summaries, UsageHistory history, Settings settings) {
    private static final int MONTHS_CHARTED = 13;

    public BillView of(long billId) {
        Bill bill = bills.get(billId);
        List<BillPart> parts = bills.parts(billId);
        Map<String, Paragraph> wording = new LinkedHashMap<>();
        for (BillPart part : parts) {
            RuleContext context = editions.get(part.basis().edition())
                    .context(Words.of(bill.accountClass()), bill.presented())
                    .withInputs(part.basis().inputs());
            BillRules.statements(context, bill.due())
                    .forEach(paragraph -> wording.putIfAbsent(paragraph.text(), paragraph));
        }
        return new BillView(
                bill,
                sender(editions.get(parts.get(0).basis().edition()).book()),
                summaries.of(bill.entryId()),
                parts.stream().map(this::service).toList(),
                bills.notes(billId),
                List.copyOf(wording.values()),
                bills.replacedBy(billId));
    }

    /** The office's own settings come first, since a tariff's printed address may be years old. */
    private Letterhead sender(Book book) {
        Letterhead own = Letterhead.from(settings);
        var printed = Optional.ofNullable(book.terms().office());
        return new Letterhead(
                book.utility(),
                own.address().isEmpty()
                        ? printed.map(office -> office.address()).orElse("")
                        : own.address(),
                own.phone().isEmpty() ? printed.map(office -> office.phone()).orElse("") : own.phone(),
                own.email());
    }

    private BillPartView service(BillPart part) {
        Edition edition = editions.get(part.basis().edition());
        Book book = edition.book();
        BillingPeriod period = part.period();
        List<PastUsage> past = new ArrayList<>();
        if (!part.unit().isEmpty()) {
            history.latest(part.serviceId(), period.from(), MONTHS_CHARTED - 1).stream()
                    .filter(earlier -> earlier.unit().equals(part.unit())
                            && earlier.to().isAfter(period.to().minusMonths(MONTHS_CHARTED)))
                    .forEach(past::add);
            past.add(new PastUsage(period.from(), period.to(), part.quantity(), part.unit(), part.estimated()));
        }
        Map<String, Input> inputs = book.vocabulary().inputs();
        Map<String, String> registers = new HashMap<>();
        for (ReadLine read : part.measured().reads()) {
            Input input = inputs.get(read.register());
            registers.put(read.register(), input == null ? read.register() : input.label());
        }
        return new BillPartView(
                part,
                book.name(),
                book.schedule(part.basis().schedule()).name(),
                past,
                registers,
                conversion(part, edition));
    }

    private static String conversion(BillPart part, Edition edition) {
        Book book = edition.book();
        Map<String, BigDecimal> read = part.measured().registers();
        List<String> sentences = new ArrayList<>();
        book.quantitiesOf(book.schedule(part.basis().schedule())).forEach((name, quantity) -> {
            boolean given = read.containsKey(name) || part.basis().inputs().containsKey(name);
            Formula formula = quantity instanceof Quantity.Metered metered && !given ? metered.otherwise() : null;
            if (formula != null && formula.names().stream().anyMatch(read::containsKey)) {
                Scope scope = book.scope(
                                part.basis().inputs(),
                                edition.values(),
                                part.period().to().minusDays(1))
                        .with(read::get);
                try {
                    String factors = formula.names().stream()
                            .filter(factor -> !read.containsKey(factor))
                            .map(factor ->
                                    factor.replace('-', ' ') + " " + Show.text(scope.value(Formula.parse(factor))))
                            .collect(Collectors.joining(", "));
                    sentences.add("That is %s at %s (%s)."
                            .formatted(
                                    Line.displayQuantity(scope.number(formula), quantity.unit()),
                                    factors,
                                    quantity.clause()));
                } catch (Refusal unused) {
                    // The bill did not use this quantity, or pricing would have failed in the same way.
                }
            }
        });
        return String.join(" ", sentences);
    }
}
