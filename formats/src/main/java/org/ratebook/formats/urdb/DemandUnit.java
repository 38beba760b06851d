package org.ratebook.formats.urdb;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.engine.Refusal;

/** What a demand is priced in: kW, kVA or horsepower, by the month or by the day. */
record DemandUnit(String symbol, boolean daily) {
    private static final Pattern WORDING = Pattern.compile("(?i)(kw|kva|hp)( daily)?");
    private static final Map<String, String> SYMBOLS = Map.of("kw", "kW", "kva", "kVA", "hp", "hp");

    /** Empty text means kW. */
    static DemandUnit parse(String text, String what) {
        Matcher words = WORDING.matcher(text.isEmpty() ? "kW" : text);
        if (!words.matches()) {
            throw new Refusal(
                    what + " is '" + text + "', which is no unit of demand",
                    "Use kW, kVA or hp, with 'daily' after it for a price by the day.");
        }
        return new DemandUnit(
                Objects.requireNonNull(SYMBOLS.get(words.group(1).toLowerCase(Locale.ROOT))), words.group(2) != null);
    }

    String register() {
        return symbol.toLowerCase(Locale.ROOT);
    }
}
