package org.ratebook.engine.book;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Names;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.formula.Rule;
import org.ratebook.engine.formula.Vocabulary;
import org.ratebook.engine.schema.BookFindings;
import org.ratebook.engine.schema.BookKeys;
import org.ratebook.engine.schema.SelfChecking;
import org.ratebook.engine.schema.SuppliedNames;

/** Finds every mistake in a book that can be found without rating a bill. */
public final class BookCheck implements BookFindings {
    /**
     * A mistake, and the object that has it, which is matched by identity.
     *
     * @param unknownName the name that could not be found, if that is the mistake
     */
    public record Finding(
            Object subject,
            String cause,
            String remedy,
            @Nullable String unknownName) {}

    /** The sections whose formulas cannot use the date or season, because a price applies to many days at once. */
    private static final Set<String> PRICING = Set.of("quantities", "proration", "riders", "schedules");

    private final Book book;
    private final Vocabulary vocabulary;
    private final Set<String> calendar;
    private final boolean rulesUseCalendar;
    private final List<Finding> found = new ArrayList<>();

    private BookCheck(Book book) {
        this.book = book;
        this.vocabulary = book.vocabulary();
        Set<String> ofDay = CalendarVariables.of(book);
        this.calendar = ofDay;
        this.rulesUseCalendar = book.rules().values().stream()
                .flatMap(rule -> rule.names().stream())
                .anyMatch(ofDay::contains);
    }

    public static List<Finding> of(Book book) {
        BookCheck check = new BookCheck(book);
        Set<String> names = check.declaredNames();
        for (RecordComponent section : BookKeys.of(Book.class)) {
            check.visit(
                    BookKeys.value(section, book),
                    PRICING.contains(BookKeys.name(section)) ? names : plus(names, check.calendar));
        }
        check.checkCycles();
        book.construction().check(check);
        ScheduleCheck.run(book, check);
        return List.copyOf(check.found);
    }

    @Override
    public void add(Object subject, String cause, String remedy) {
        found.add(new Finding(subject, cause, remedy, null));
    }

    @Override
    public void requireKnown(String name, String kind, Collection<String> known) {
        if (!known.contains(name)) {
            found.add(new Finding(name, "there is no " + kind + " '" + name + "'", Names.suggest(name, known), name));
        }
    }

    @Override
    public void holidays(String name) {
        requireKnown(name, "set of holidays", book.holidays().keySet());
    }

    @Override
    public void work(String name) {
        requireKnown(name, "kind of work", book.works().keySet());
    }

    @Override
    public void rule(String name) {
        requireKnown(name, "rule", book.rules().keySet());
    }

    @Override
    public void schedule(String name) {
        requireKnown(name, "schedule", book.schedules().keySet());
    }

    @Override
    public void quantity(String name) {
        requireKnown(name, "quantity", book.quantities().keySet());
    }

    @Override
    public void value(String name) {
        requireKnown(name, "value", book.values().keySet());
    }

    @Override
    public void input(String name) {
        requireKnown(name, "input", book.inputs().keySet());
    }

    @Override
    public void charge(String name) {
        requireKnown(
                name,
                "charge or category",
                book.schedules().values().stream()
                        .flatMap(schedule -> book.chargesOf(schedule).stream())
                        .flatMap(charge -> Stream.of(charge.name(), charge.category()))
                        .distinct()
                        .toList());
    }

    @Override
    public void worksheet(String name) {
        requireKnown(name, "worksheet", book.supply().worksheets().keySet());
    }

    private Set<String> declaredNames() {
        Set<String> names = new LinkedHashSet<>();
        for (Map<String, ?> section : List.of(book.inputs(), book.values(), book.rules(), book.quantities())) {
            for (String name : section.keySet()) {
                if (!Formula.isName(name)) {
                    add(name, "'" + name + "' cannot be a name", "Use letters and digits joined by hyphens or dots.");
                } else if (!names.add(name)) {
                    add(
                            name,
                            "'" + name + "' names two things",
                            "Give inputs, values, rules and quantities a name each.");
                }
            }
        }
        names.addAll(vocabulary.inputs().keySet());
        return names;
    }

    /** Goes through every record of the book, carrying the names that formulas may use there. */
    private void visit(@Nullable Object part, Set<String> names) {
        if (part instanceof Formula formula) {
            checkFormula(formula, names);
        } else if (part instanceof Map<?, ?> map) {
            map.values().forEach(element -> visit(element, names));
        } else if (part instanceof Collection<?> elements) {
            elements.forEach(element -> visit(element, names));
        } else if (part instanceof Record record) {
            if (record instanceof SelfChecking checked) {
                checked.check(this);
            }
            Set<String> inside = plus(names, record.getClass().getAnnotation(SuppliedNames.class));
            if (record instanceof Rule rule) {
                inside = plus(inside, rule.steps().keySet());
            }
            for (RecordComponent component : BookKeys.of(record.getClass())) {
                visit(BookKeys.value(component, record), plus(inside, component.getAnnotation(SuppliedNames.class)));
            }
        }
    }

    private void checkFormula(Formula formula, Set<String> names) {
        for (String name : formula.names()) {
            Input input = vocabulary.inputs().get(name);
            if (!names.contains(name)) {
                boolean subtracts = name.contains("-") && names.contains(name.substring(0, name.lastIndexOf('-')));
                String remedy = subtracts ? "To subtract, put spaces around the minus." : Names.suggest(name, names);
                found.add(new Finding(formula, "there is no input, value or rule '" + name + "'", remedy, name));
            } else if (input != null && !input.choices().isEmpty()) {
                formula.wordsComparedWith(name).stream()
                        .filter(word -> !input.choices().contains(word))
                        .forEach(word ->
                                add(formula, name + " is never '" + word + "'", Names.suggest(word, input.choices())));
            } else if (rulesUseCalendar && book.rules().containsKey(name)) {
                vocabulary.dependenciesOf(List.of(name)).stream()
                        .filter(reached -> calendar.contains(reached) && !names.contains(reached))
                        .forEach(reached -> add(
                                formula,
                                "a price cannot depend on '" + reached + "', as the rule '" + name + "' does",
                                "Confine the charge to a season with 'during', or date its price."));
            }
        }
    }

    private void checkCycles() {
        book.rules().forEach((name, rule) -> {
            if (vocabulary.dependenciesOf(rule.names()).contains(name)) {
                add(name, "the rule '" + name + "' depends on itself", "Break the circle.");
            }
        });
    }

    private static Set<String> plus(Set<String> names, @Nullable SuppliedNames suppliedNames) {
        if (suppliedNames == null) {
            return names;
        }
        Set<String> all = plus(names, List.of(suppliedNames.value()));
        for (Class<?> other : suppliedNames.sameAs()) {
            all = plus(all, other.getAnnotation(SuppliedNames.class));
        }
        return all;
    }

    private static Set<String> plus(Set<String> names, Collection<String> more) {
        if (more.isEmpty()) {
            return names;
        }
        Set<String> all = new LinkedHashSet<>(more);
        all.addAll(names);
        return all;
    }
}
