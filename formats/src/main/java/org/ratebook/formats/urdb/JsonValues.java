package org.ratebook.formats.urdb;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import tools.jackson.databind.JsonNode;

/** Reads the numbers and lists of a record. What is of the wrong kind is refused under the name given. */
final class JsonValues {
    static final String REMEDY = "Correct the record against the utility's tariff.";

    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,60}\\.?\\d{0,60}|\\.\\d{1,60})([eE][-+]?\\d{1,3})?");

    /** Anything this large means "no limit", which the database writes as 1e38 and other tools round differently. */
    private static final BigDecimal BOUNDLESS = new BigDecimal("1e15");

    private static final int MOST_PLACES = 20;

    private JsonValues() {}

    static boolean isBlank(JsonNode node) {
        return node.isMissingNode()
                || node.isNull()
                || (node.isString() ? node.asString().isBlank() : node.isContainer() && node.isEmpty());
    }

    /** Zero for a blank. */
    static BigDecimal number(JsonNode node, String what) {
        BigDecimal number = anyNumber(node, what);
        if (number.abs().compareTo(BOUNDLESS) >= 0) {
            throw new Refusal(what + " is " + SafeText.brief(node.toString()) + ", which is too large", REMEDY);
        }
        return number;
    }

    /** Null for no limit, which is written as a blank, 0 or 1e38. */
    static @Nullable BigDecimal limit(JsonNode node, String what) {
        if (node.isValueNode() && node.asString("").matches("(?i)inf(inity)?")) {
            return null;
        }
        BigDecimal number = anyNumber(node, what);
        if (number.signum() < 0) {
            throw new Refusal(
                    what + " is " + SafeText.brief(node.toString()) + ", and a limit cannot be negative", REMEDY);
        }
        return number.signum() == 0 || number.compareTo(BOUNDLESS) >= 0 ? null : number;
    }

    static List<JsonNode> list(JsonNode node, String what) {
        if (!node.isArray()) {
            throw new Refusal(what + " is " + SafeText.brief(node.toString()) + ", where a list belongs", REMEDY);
        }
        return node.valueStream().toList();
    }

    static List<JsonNode> list(JsonNode node, String what, int size, String of) {
        List<JsonNode> items = list(node, what);
        if (items.size() != size) {
            throw new Refusal(what + " has " + items.size() + " " + of + ", not " + size, REMEDY);
        }
        return items;
    }

    /** Whether there is a number other than zero anywhere in it, even one written as text. */
    static boolean holdsNumber(JsonNode node) {
        if (node.isContainer()) {
            return node.valueStream().anyMatch(JsonValues::holdsNumber);
        }
        String text = node.asString("").strip();
        return (node.isNumber() || text.matches("[-+$]*[\\d.,]+%?")) && text.matches(".*[1-9].*");
    }

    private static BigDecimal anyNumber(JsonNode node, String what) {
        if (isBlank(node)) {
            return BigDecimal.ZERO;
        }
        String text = node.isValueNode() ? node.asString("").strip() : "";
        if (!NUMBER.matcher(text).matches()) {
            throw new Refusal(what + " is " + SafeText.brief(node.toString()) + ", which is not a number", REMEDY);
        }
        return new BigDecimal(text).setScale(MOST_PLACES, RoundingMode.HALF_UP).stripTrailingZeros();
    }
}
