package org.ratebook.engine.decision;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Rule;
import org.ratebook.engine.schema.BookKeys;
import org.ratebook.engine.schema.SuppliedNames;
import org.ratebook.engine.terms.ConditionalFee;
import org.ratebook.engine.terms.CorrectionTerms;
import org.ratebook.engine.terms.CurtailmentTerms;
import org.ratebook.engine.terms.Fee;
import org.ratebook.engine.terms.NoticeRule;
import org.ratebook.engine.terms.ScheduleTerms;

/** Lists each formula in a book's terms, with the names that the office supplies when it evaluates that formula. */
final class TermsFormulas {
    /** The inputs that past bills supply to the deposit formulas. */
    private static final Set<String> OF_BILLS =
            Set.of("highest-bill", "average-bill", "highest-summer-bill", "months-per-bill");

    private static final Set<String> OF_FAULT = Set.of("kind", "error-percent", "found", "since", "customer-caused");
    private static final Set<String> OF_FINDING = Set.of("error-percent");

    /** When staff are asked for the inputs that a formula uses. */
    enum Asks {
        NEVER,
        /** Only for an input that has no default. */
        IF_LACKING,
        ALWAYS
    }

    /**
     * One formula at one place.
     *
     * @param subject the part of the book to point at
     * @param place its keys, joined with dots
     * @param supplied the names that are given there, beside the service's inputs
     */
    record Use(Object subject, Set<String> names, String place, Set<String> supplied, Asks asks) {}

    private final Book book;
    private final List<Use> uses = new ArrayList<>();
    private final Set<String> facts = new HashSet<>();

    TermsFormulas(Book book) {
        this.book = book;
        walk(book.terms(), "terms", Set.of(), Asks.NEVER);
        addRule("deposit", "the rule 'deposit'", OF_BILLS, Asks.ALWAYS);
        addRule("adjust-from", "the rule 'adjust-from'", OF_FAULT, Asks.NEVER);
        CurtailmentTerms curtailment = book.supply().curtailment();
        if (curtailment != null) {
            walk(curtailment, "supply.curtailment", Set.of(), Asks.NEVER);
            addRule(
                    curtailment.violationCharge(),
                    "supply.curtailment.violation-charge",
                    Set.of("violation"),
                    Asks.NEVER);
        }
    }

    List<Use> uses() {
        return uses;
    }

    /** Whether the office itself gives this name to some part of the book's terms. */
    boolean isFact(String name) {
        return facts.contains(name) || OF_BILLS.contains(name) || OF_FAULT.contains(name);
    }

    private void walk(@Nullable Object part, String place, Set<String> supplied, Asks asks) {
        if (part instanceof Formula formula) {
            uses.add(new Use(formula, formula.names(), place, supplied, asks));
        } else if (part instanceof Map<?, ?> map) {
            map.values().forEach(element -> walk(element, place, supplied, asks));
        } else if (part instanceof Collection<?> elements) {
            elements.forEach(element -> walk(element, place, supplied, asks));
        } else if (part instanceof Fee fee) {
            // Staff can charge any fee from a form, but a returned payment's is posted without one.
            formulasOf(fee).forEach(formula -> walk(formula, place, Set.of(), Asks.ALWAYS));
            if (fee.occasions().contains(Fee.Occasion.RETURNED_PAYMENT)) {
                formulasOf(fee)
                        .forEach(formula ->
                                walk(formula, "a returned payment's fee", Set.of("earlier-returns"), Asks.NEVER));
            }
        } else if (part instanceof ConditionalFee owed) {
            walk(owed.when(), place, supplied, asks);
            amountsOf(owed.id()).forEach(amount -> walk(amount, place, supplied, asks));
        } else if (part instanceof NoticeRule.DeliveryFee owed) {
            amountsOf(owed.id()).forEach(amount -> walk(amount, place, Set.of(), asks));
        } else if (part instanceof Record record) {
            walkKeys(record, place, plus(supplied, record.getClass().getAnnotation(SuppliedNames.class)), asks);
        }
    }

    /** Walks a record's keys, with special cases where the names supplied differ from the section's declared facts. */
    private void walkKeys(Record record, String place, Set<String> supplied, Asks asks) {
        for (RecordComponent key : BookKeys.of(record.getClass())) {
            String inner = place + "." + BookKeys.name(key);
            Set<String> given = new HashSet<>(plus(supplied, key.getAnnotation(SuppliedNames.class)));
            Asks asked = asks;
            switch (inner) {
                case "terms.credit", "terms.schedule-changes.limits" -> asked = Asks.ALWAYS;
                case "terms.deposits.security" -> given.addAll(OF_BILLS);
                case "terms.deposits.demands.amount" -> {
                    given.addAll(OF_BILLS);
                    asked = Asks.IF_LACKING;
                }
                case "terms.restoration" ->
                    given.addAll(askedFor(book.terms().fees().values().stream()
                            .filter(fee -> fee.occasions().contains(Fee.Occasion.RECONNECTION))
                            .flatMap(TermsFormulas::formulasOf)));
                case "terms.restoration.wrongful-shut-off" -> given.clear();
                default -> {}
            }
            Object value = BookKeys.value(key, record);
            if (record instanceof CorrectionTerms.MeterCheck && value instanceof ConditionalFee fee) {
                given.removeAll(OF_FINDING);
                given.addAll(askedFor(amountsOf(fee.id())));
            } else if (record instanceof CorrectionTerms.MeterCheck) {
                given.retainAll(OF_FINDING);
            } else if (record instanceof ScheduleTerms.Limit limit && limit.inMonths() == null) {
                given.clear();
            }
            walk(value, inner, given, asked);
        }
    }

    private void addRule(@Nullable String name, String place, Set<String> supplied, Asks asks) {
        Rule rule = name == null ? null : book.rules().get(name);
        if (name != null && rule != null) {
            uses.add(new Use(rule, Set.of(name), place, supplied, asks));
        }
    }

    private Set<String> askedFor(Stream<Formula> formulas) {
        return CaseEvaluator.questions(book, formulas.<@Nullable Formula>map(formula -> formula))
                .keySet();
    }

    private Stream<Formula> amountsOf(String id) {
        return Stream.ofNullable(book.terms().fees().get(id)).flatMap(fee -> fee.amount().versions().values().stream());
    }

    private static Stream<Formula> formulasOf(Fee fee) {
        return Stream.concat(Stream.ofNullable(fee.when()), fee.amount().versions().values().stream());
    }

    private Set<String> plus(Set<String> names, @Nullable SuppliedNames more) {
        if (more == null) {
            return names;
        }
        facts.addAll(List.of(more.value()));
        Set<String> all = new HashSet<>(names);
        all.addAll(List.of(more.value()));
        for (Class<?> other : more.sameAs()) {
            all.addAll(plus(Set.of(), other.getAnnotation(SuppliedNames.class)));
        }
        return all;
    }
}
