package org.ratebook.engine.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Refusal;

/** Reads a formula by precedence: {@code or}, {@code and}, {@code not}, comparisons, sums, products, signs, powers. */
final class Parser {
    private static final int LONGEST = 4000;
    private static final int DEEPEST = 40;
    private static final int MOST_OPERATIONS = 300;
    private static final String DATE = "\\d{4}-\\d\\d-\\d\\d";
    private static final Pattern NAME = Pattern.compile("[a-zA-Z][a-zA-Z0-9]*+(?:[-.][a-zA-Z0-9]++)*+");
    private static final Pattern TOKEN =
            Pattern.compile("\\s*(" + DATE + "|\\d*\\.?\\d+%?|" + NAME.pattern() + "|'[^']*'|[=!<>]=|[-+*/^<>(),])");
    private static final Map<String, Object> CONSTANTS = Map.of("true", true, "false", false, "none", NoneValue.NONE);

    private final String text;
    private final Deque<String> tokens = new ArrayDeque<>();
    private int depth;
    private int operations;

    private Parser(String text) {
        this.text = text;
    }

    static Expression parse(String text) {
        if (text.length() > LONGEST) {
            throw new Refusal("a formula is longer than " + LONGEST + " characters", "Split it into steps.");
        }
        Parser parser = new Parser(text);
        parser.split();
        Expression whole = parser.either();
        if (!parser.tokens.isEmpty()) {
            throw parser.mistake("'" + parser.tokens.peek() + "' is out of place");
        }
        return whole;
    }

    static boolean isName(String text) {
        return NAME.matcher(text).matches();
    }

    private void split() {
        Matcher token = TOKEN.matcher(text);
        for (int at = 0; at < text.length(); at = token.end()) {
            if (!token.region(at, text.length()).lookingAt()) {
                throw meaningless(text.substring(at).strip().codePointAt(0));
            }
            tokens.add(token.group(1));
        }
    }

    private Expression either() {
        return nested(() -> chain(() -> chain(this::negation, "and"), "or"));
    }

    private Expression negation() {
        return take("not") ? call("not", List.of(nested(this::negation))) : comparison();
    }

    private Expression comparison() {
        Expression left = sum();
        if (take("in")) {
            return call(
                    "in", Stream.concat(Stream.of(left), arguments().stream()).toList());
        }
        for (String operator : List.of("==", "!=", "<=", ">=", "<", ">")) {
            if (take(operator)) {
                return call(operator, List.of(left, sum()));
            }
        }
        return left;
    }

    private Expression sum() {
        return chain(() -> chain(this::signed, "*", "/"), "+", "-");
    }

    private Expression signed() {
        if (take("-")) {
            Expression operand = nested(this::signed);
            return operand instanceof Expression.Literal literal && literal.value() instanceof Exact number
                    ? new Expression.Literal(number.negated())
                    : call("-", List.of(new Expression.Literal(Exact.ZERO), operand));
        }
        Expression base = atom();
        return take("^") ? call("^", List.of(base, nested(this::signed))) : base;
    }

    private Expression atom() {
        if (take("(")) {
            Expression inner = either();
            expect(")");
            return inner;
        }
        String token = tokens.poll();
        if (token == null) {
            throw mistake("it ends too soon");
        }
        if (CONSTANTS.containsKey(token)) {
            return new Expression.Literal(CONSTANTS.get(token));
        }
        if (isName(token)) {
            return "(".equals(tokens.peek()) ? call(token, arguments()) : new Expression.Name(token);
        }
        return new Expression.Literal(literal(token));
    }

    private Object literal(String token) {
        if (token.startsWith("'")) {
            return token.substring(1, token.length() - 1);
        }
        if (!Character.isDigit(token.charAt(0)) && token.charAt(0) != '.') {
            throw mistake("'" + token + "' is out of place");
        }
        if (token.indexOf('-') > 0) {
            return Input.date(token);
        }
        return token.endsWith("%")
                ? Exact.of(Exact.decimal(token.substring(0, token.length() - 1)).movePointLeft(2))
                : Exact.of(token);
    }

    private List<Expression> arguments() {
        expect("(");
        List<Expression> arguments = new ArrayList<>();
        do {
            arguments.add(either());
        } while (take(","));
        expect(")");
        return arguments;
    }

    private Expression chain(Supplier<Expression> operand, String... operators) {
        Expression left = operand.get();
        while (!tokens.isEmpty() && List.of(operators).contains(tokens.peek())) {
            left = call(tokens.remove(), List.of(left, operand.get()));
        }
        return left;
    }

    private Expression nested(Supplier<Expression> inner) {
        if (++depth > DEEPEST) {
            throw mistake("it nests more than " + DEEPEST + " deep");
        }
        Expression expression = inner.get();
        depth--;
        return expression;
    }

    private Expression call(String name, List<Expression> arguments) {
        if (++operations > MOST_OPERATIONS) {
            throw new Refusal("a formula has more than " + MOST_OPERATIONS + " operations", "Split it into steps.");
        }
        Operation operation = Operation.named(name);
        if (arguments.size() < operation.fewest() || arguments.size() > operation.most()) {
            throw mistake(name + " cannot take " + arguments.size() + " argument(s)");
        }
        if (name.equals("given") && !(arguments.get(0) instanceof Expression.Name)) {
            throw mistake("given takes the name of an input");
        }
        return new Expression.Call(operation, List.copyOf(arguments));
    }

    private boolean take(String token) {
        boolean next = token.equals(tokens.peek());
        if (next) {
            tokens.remove();
        }
        return next;
    }

    private void expect(String token) {
        if (!take(token)) {
            throw mistake("a '" + token + "' is missing");
        }
    }

    /** A word processor's quotes and dashes look like the real ones, so the code point is given. */
    private Refusal meaningless(int character) {
        String lookalike = character > '~'
                ? String.format(Locale.ROOT, " (U+%04X, which is not a plain keyboard character)", character)
                : "";
        return mistake("'" + Character.toString(character) + "'" + lookalike + " has no meaning here");
    }

    private Refusal mistake(String why) {
        return new Refusal(
                "cannot read \"" + text + "\" as a number or formula: " + why,
                "Write numbers without $ or commas, text in 'single quotes', and == to compare.");
    }
}
