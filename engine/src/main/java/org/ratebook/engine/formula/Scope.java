package org.ratebook.engine.formula;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.Names;
import org.ratebook.engine.Refusal;

/**
 * The variables visible to a formula on one date. A name resolves to the first of: a step of the current rule, a fact,
 * a given input, a rate factor, an input's default, a rule, a calendar variable. Scopes are immutable and safe to share
 * between threads.
 */
public final class Scope {
    private final Vocabulary vocabulary;
    private final Function<String, @Nullable Object> given;
    private final DatedValues values;
    private final LocalDate date;
    private final Function<ValueSpec, LocalDate> valueDate;
    private final BiFunction<String, LocalDate, @Nullable Object> calendar;

    private Scope(
            Vocabulary vocabulary,
            Function<String, @Nullable Object> given,
            DatedValues values,
            LocalDate date,
            Function<ValueSpec, LocalDate> valueDate,
            BiFunction<String, LocalDate, @Nullable Object> calendar) {
        this.vocabulary = vocabulary;
        this.given = given;
        this.values = values;
        this.date = date;
        this.valueDate = valueDate;
        this.calendar = calendar;
    }

    /** A scope over inputs given as text; a {@link Refusal} names each that is unknown or malformed. */
    public static Scope of(Vocabulary vocabulary, Map<String, String> inputs, DatedValues values, LocalDate date) {
        return new Scope(vocabulary, vocabulary.read(inputs)::get, values, date, spec -> date, (name, day) -> null);
    }

    public LocalDate date() {
        return date;
    }

    /** The same inputs and facts on another date. */
    public Scope on(LocalDate other) {
        return on(other, spec -> other);
    }

    /** The same inputs and facts on another date, with a function that picks the date for each rate factor. */
    public Scope on(LocalDate other, Function<ValueSpec, LocalDate> dateOfValue) {
        return new Scope(vocabulary, given, values, other, dateOfValue, calendar);
    }

    /** Adds a fact: money, a number, a date, a boolean, text or an enum constant. A null fact is not given. */
    public Scope with(String name, @Nullable Object fact) {
        return with(asked -> asked.equals(name) ? fact : null);
    }

    /** Adds facts that are looked up only when a formula asks; null means no such fact. */
    public Scope with(Function<String, @Nullable Object> facts) {
        Function<String, @Nullable Object> both = name -> {
            Object fact = facts.apply(name);
            return fact == null ? given.apply(name) : plain(fact);
        };
        return new Scope(vocabulary, both, values, date, valueDate, calendar);
    }

    /** Adds variables computed from the scope's date, which follow {@link #on}; null means no such name. */
    public Scope withCalendar(BiFunction<String, LocalDate, @Nullable Object> names) {
        return new Scope(vocabulary, given, values, date, valueDate, names);
    }

    /** The fact or input given under this name, or null. Defaults and rate factors do not count. */
    public @Nullable Object given(String name) {
        return given.apply(name);
    }

    public Exact number(Formula formula) {
        return formula.constant().orElseGet(() -> new Evaluation(this).as(Exact.class, formula));
    }

    /** The formula's number, rounded to the cent. */
    public Money money(Formula formula) {
        return number(formula).toMoney();
    }

    public boolean test(Formula formula) {
        return new Evaluation(this).as(Boolean.class, formula);
    }

    /** An {@link Exact}, a date, a boolean or text; null for {@code none}. */
    public @Nullable Object value(Formula formula) {
        return orNull(new Evaluation(this).as(Object.class, formula));
    }

    /** The formula's value with the inputs, values and rules that went into it, under the given clause. */
    public Outcome explain(Formula formula, String clause) {
        Evaluation evaluation = Evaluation.explained(this);
        Object value = evaluation.as(Object.class, formula);
        return new Outcome(orNull(value), clause, evaluation.steps());
    }

    /** Works out one of the book's rules. */
    public Outcome run(String name) {
        Rule rule = vocabulary.rules().get(name);
        if (rule == null) {
            throw new Refusal(
                    "the book has no rule '" + name + "'",
                    Names.suggest(name, vocabulary.rules().keySet()));
        }
        Evaluation evaluation = Evaluation.explained(this);
        Evaluation.Answer answer = evaluation.run(name, rule, true);
        Object result = answer.value() instanceof Exact amount && rule.result() == Rule.Result.MONEY
                ? amount.toMoney()
                : orNull(answer.value());
        return new Outcome(result, answer.clause(), evaluation.steps());
    }

    /** A warning, by name, for each monthly value that the formula would take from an earlier month. */
    public Map<String, String> carriedOver(Formula formula) {
        Map<String, String> warnings = new LinkedHashMap<>();
        for (String name : vocabulary.dependenciesOf(formula.names())) {
            ValueSpec spec = vocabulary.values().get(name);
            if (spec != null && spec.renewed() == ValueSpec.Renewed.MONTHLY) {
                YearMonth wanted = YearMonth.from(dateOf(spec));
                Optional.ofNullable(values.byName().get(name))
                        .map(dated -> dated.floorKey(dateOf(spec)))
                        .map(YearMonth::from)
                        .filter(month -> month.isBefore(wanted) && spec.holds() != ValueSpec.Holds.CALENDAR_MONTH)
                        .ifPresent(month -> warnings.put(
                                name,
                                "%s: the figure for %s is used, since there is none for %s (%s)."
                                        .formatted(spec.label(), month, wanted, spec.clause())));
            }
        }
        return warnings;
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    @Nullable
    Object ofCalendar(String name) {
        return calendar.apply(name, date);
    }

    Optional<BigDecimal> supplied(String name, ValueSpec spec) {
        return values.on(name, spec, dateOf(spec));
    }

    LocalDate dateOf(ValueSpec spec) {
        return valueDate.apply(spec);
    }

    private static @Nullable Object orNull(Object value) {
        return value instanceof NoneValue ? null : value;
    }

    private static Object plain(Object fact) {
        if (fact instanceof Money money) {
            return money.exact();
        } else if (fact instanceof BigDecimal decimal) {
            return Exact.of(decimal);
        } else if (fact instanceof Integer || fact instanceof Long) {
            return Exact.of(((Number) fact).longValue());
        }
        return fact instanceof Enum<?> constant ? Names.kebab(constant.name()) : fact;
    }
}
