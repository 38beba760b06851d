package org.ratebook.engine.formula;

import java.math.MathContext;
import java.math.RoundingMode;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Names;
import org.ratebook.engine.Refusal;

/** An operator or function. Arguments are evaluated lazily, so an unused branch needs no inputs. */
record Operation(String name, int fewest, int most, Function<Arguments, Object> body) {
    private static final int ANY = 100;
    private static final int HIGHEST_POWER = 600;
    private static final int MOST_DIGITS = 10_000;
    private static final int ROOT_DIGITS = 50;

    private static final Map<String, Operation> ALL = Stream.of(
                    two("+", of -> of.number(0).plus(of.number(1))),
                    two("-", of -> of.number(0).minus(of.number(1))),
                    two("*", of -> of.number(0).times(of.number(1))),
                    two("/", of -> of.number(0).dividedBy(of.number(1))),
                    two("^", of -> power(of.number(0), of.whole(1))),
                    two("==", of -> of.same(0, 1)),
                    two("!=", of -> !of.same(0, 1)),
                    two("<", of -> of.order() < 0),
                    two("<=", of -> of.order() <= 0),
                    two(">", of -> of.order() > 0),
                    two(">=", of -> of.order() >= 0),
                    two("and", of -> of.test(0) && of.test(1)),
                    two("or", of -> of.test(0) || of.test(1)),
                    one("not", of -> !of.test(0)),
                    new Operation(
                            "in", 2, ANY, of -> IntStream.range(1, of.size()).anyMatch(i -> of.same(0, i))),
                    new Operation("if", 3, 3, of -> of.value(of.test(0) ? 1 : 2)),
                    one("given", Arguments::given),
                    new Operation("min", 2, ANY, of -> Collections.min(of.all(), Arguments::compare)),
                    new Operation("max", 2, ANY, of -> Collections.max(of.all(), Arguments::compare)),
                    one("abs", of -> of.number(0).abs()),
                    one("sqrt", of -> root(of.number(0))),
                    rounding("round", RoundingMode.HALF_UP),
                    rounding("ceiling", RoundingMode.CEILING),
                    rounding("floor", RoundingMode.FLOOR),
                    one("month-of", of -> Exact.of(of.date(0).getMonthValue())),
                    one("day-of", of -> Exact.of(of.date(0).getDayOfMonth())),
                    two("add-days", of -> of.date(0).plusDays(of.whole(1))),
                    two("add-months", of -> of.date(0).plusMonths(of.whole(1))),
                    two("add-years", of -> of.date(0).plusYears(of.whole(1))),
                    two("days-between", of -> Exact.of(ChronoUnit.DAYS.between(of.date(0), of.date(1)))),
                    two("months-between", of -> Exact.of(ChronoUnit.MONTHS.between(of.date(0), of.date(1)))))
            .collect(Collectors.toMap(Operation::name, operation -> operation));

    static Operation named(String name) {
        Operation operation = ALL.get(name);
        if (operation == null) {
            List<String> functions =
                    ALL.keySet().stream().filter(Parser::isName).sorted().toList();
            throw new Refusal("there is no function '" + name + "'", Names.suggest(name, functions));
        }
        return operation;
    }

    private static Operation one(String name, Function<Arguments, Object> body) {
        return new Operation(name, 1, 1, body);
    }

    private static Operation two(String name, Function<Arguments, Object> body) {
        return new Operation(name, 2, 2, body);
    }

    private static Operation rounding(String name, RoundingMode mode) {
        return new Operation(name, 1, 2, of -> of.number(0).rounded(of.size() > 1 ? of.number(1) : Exact.ONE, mode));
    }

    /** Arithmetic is exact, so without this limit repeated squaring would exhaust memory. */
    static void requireFewDigits(long digits) {
        if (digits > MOST_DIGITS) {
            throw new ArithmeticException("a number grows to over " + MOST_DIGITS + " digits");
        }
    }

    private static Exact power(Exact base, long exponent) {
        if (exponent > HIGHEST_POWER || exponent < -HIGHEST_POWER) {
            throw new ArithmeticException("the power is too large");
        }
        long times = Math.abs(exponent);
        requireFewDigits(times * base.digits());
        Exact result = Exact.ONE;
        for (long bit = Long.highestOneBit(times); bit > 0; bit >>= 1) {
            result = result.times(result).times((times & bit) == 0 ? Exact.ONE : base);
        }
        return exponent < 0 ? Exact.ONE.dividedBy(result) : result;
    }

    /** Exact for a perfect square. Any other root is irrational, so it cannot land on a rounding tie. */
    private static Exact root(Exact square) {
        return Exact.of(square.toPlaces(ROOT_DIGITS, RoundingMode.HALF_UP).sqrt(new MathContext(ROOT_DIGITS)));
    }
}
