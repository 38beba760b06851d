package org.ratebook.formats.usage;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ratebook.formats.usage.spreadsheet.HeadingWords;

/** A file's unit, as a stored unit times a power of ten: Wh is kWh times 10 to the -3. */
public record FileUnit(String symbol, int power) {
    static final List<String> SYMBOLS =
            List.of("kWh", "kVARh", "kVAh", "kW", "kVAR", "kVA", "therm", "Ccf", "gal", "m3");
    public static final String KNOWN = "The known units are Wh, kWh, MWh, kVARh, kVAh, W, kW, MW, kVAR, kVA, "
            + "therms, Dth, Btu, cubic feet, Ccf, Mcf, gallons, kgal, litres and m3.";
    public static final FileUnit KWH = new FileUnit("kWh", 0);
    public static final FileUnit KW = new FileUnit("kW", 0);
    public static final FileUnit THERM = new FileUnit("therm", 0);

    /** Longer phrases come before those that they contain. */
    private static final List<Spelling> SPELLINGS = List.of(
            new Spelling("kvar ?h(rs?|ours?)?", "kVARh", 0),
            new Spelling("kva ?h", "kVAh", 0),
            new Spelling("kw ?h(s|rs?|ours?)?|kilo ?watt ?hours?", "kWh", 0),
            new Spelling("mwh|mega ?watt ?hours?", "kWh", 3),
            new Spelling("wh|watt ?hours?", "kWh", -3),
            new Spelling("varh", "kVARh", -3),
            new Spelling("vah", "kVAh", -3),
            new Spelling("kvars?", "kVAR", 0),
            new Spelling("kva", "kVA", 0),
            new Spelling("kw|kilowatts?", "kW", 0),
            new Spelling("mw|megawatts?", "kW", 3),
            new Spelling("w$|watts?", "kW", -3),
            new Spelling("dth|de[ck]atherms?|mmbtu", "therm", 1),
            new Spelling("therms?|thms?", "therm", 0),
            new Spelling("kbtu", "therm", -2),
            new Spelling("btu", "therm", -5),
            new Spelling("mcf|kcf|thousands? (of )?cubic feet", "Ccf", 1),
            new Spelling("ccfs?|hcf|(hundreds?|100) (of )?cubic feet", "Ccf", 0),
            new Spelling("cf|ft3|cu ?ft|cubic f(ee|oo)t", "Ccf", -2),
            new Spelling("kgals?|(thousands?|1 ?000) (of )?gal(lons)?", "gal", 3),
            new Spelling("gals?|gallons?", "gal", 0),
            new Spelling("m3|cubic met(er|re)s?", "m3", 0),
            new Spelling("lit(er|re)s?", "m3", -3));

    private record Spelling(Predicate<String> occurs, FileUnit unit) {
        Spelling(String words, String symbol, int power) {
            this(HeadingWords.anyOf(words), new FileUnit(symbol, power));
        }
    }

    /** The unit that a text names, alone or among other words; null if it names none. */
    public static @Nullable FileUnit in(String text) {
        String words = HeadingWords.of(text);
        for (Spelling spelling : SPELLINGS) {
            if (spelling.occurs().test(words)) {
                return spelling.unit();
            }
        }
        return null;
    }

    public FileUnit timesTenTo(int more) {
        return new FileUnit(symbol, power + more);
    }

    public boolean isDemand() {
        return symbol.startsWith("k") && !symbol.endsWith("h");
    }

    /** The energy unit of this demand unit: kWh for kW. */
    public FileUnit hours() {
        return new FileUnit(symbol + "h", power);
    }
}
