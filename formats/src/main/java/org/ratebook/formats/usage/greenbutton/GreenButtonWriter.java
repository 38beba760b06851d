package org.ratebook.formats.usage.greenbutton;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.usage.Series;
import org.ratebook.formats.usage.FileUnit;

/**
 * Writes readings as a Green Button feed that {@code MeterFile} reads back unchanged. The only text of the user's in it
 * is the meter's name, percent-encoded in addresses, so nothing needs XML escapes.
 */
public final class GreenButtonWriter {
    private static final int BLOCK = 1000;
    private static final String ESPI = " xmlns=\"http://naesb.org/espi\"";

    private final Writer out;
    private final Instant updated;

    private GreenButtonWriter(Writer out, Instant updated) {
        this.out = out;
        this.updated = updated;
    }

    /**
     * The feed is dated by its last reading, so the same readings always give the same bytes. The writer must encode
     * UTF-8, and the caller closes it.
     *
     * @throws Refusal for a unit that Green Button has no code for
     */
    public static void write(List<Series> all, Writer writer) {
        List<Series> filled = all.stream().filter(series -> series.size() > 0).toList();
        filled.forEach(GreenButtonWriter::code);
        long last = filled.stream().mapToLong(it -> it.end(it.size() - 1)).max().orElse(0);
        try {
            new GreenButtonWriter(writer, Instant.ofEpochSecond(last)).feed(filled);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether a series in this unit can be written. */
    public static boolean hasCodeFor(String unit) {
        return EspiCodes.UNITS.values().stream()
                .anyMatch(coded -> coded.symbol().equals(unit));
    }

    private void feed(List<Series> all) throws IOException {
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<feed xmlns=\"http://www.w3.org/2005/Atom\">\n");
        out.write(identity(all.stream().map(Series::meter).toList().toString(), "Green Button usage"));
        Set<String> points = new HashSet<>();
        for (int i = 0; i < all.size(); i++) {
            Series series = all.get(i);
            String point = "UsagePoint/" + (series.meter().isEmpty() ? EspiCatalog.UNNAMED : encoded(series.meter()));
            if (points.add(point)) {
                String category = "<ServiceCategory><kind>" + service(series) + "</kind></ServiceCategory>";
                entry(point, "UsagePoint", category, point + "/MeterReading");
            }
            channel(series, point + "/MeterReading/" + (i + 1), "ReadingType/" + (i + 1));
        }
        out.write("</feed>\n");
        out.flush();
    }

    private void channel(Series series, String address, String type) throws IOException {
        Map.Entry<String, FileUnit> code = code(series);
        int power = multiplier(series, code.getValue());
        entry(address, "MeterReading", "", address + "/IntervalBlock", type);
        entry(type, "ReadingType", readingType(series, code, power));
        for (int from = 0; from < series.size(); from += BLOCK) {
            int to = Math.min(series.size(), from + BLOCK);
            StringBuilder block = new StringBuilder(period("interval", series.start(from), series.end(to - 1)));
            for (int i = from; i < to; i++) {
                block.append("\n<IntervalReading>")
                        .append(period("timePeriod", series.start(i), series.end(i)))
                        .append(element(
                                "value",
                                value(series, i, code.getValue(), power).toBigInteger()))
                        .append("</IntervalReading>");
            }
            entry(address + "/IntervalBlock/" + (from / BLOCK + 1), "IntervalBlock", block.toString());
        }
    }

    /** In the schema's order. Demand is a maximum (kind 8), and anything else is energy in the interval (kind 12). */
    private static String readingType(Series series, Map.Entry<String, FileUnit> code, int power) {
        boolean demand = code.getValue().isDemand();
        int flow = switch (series.flow()) {
            case FORWARD -> 1;
            case REVERSE -> 19;
            case NET -> 4;
        };
        return element("accumulationBehaviour", demand ? 6 : 4)
                + element("dataQualifier", demand ? 8 : 12)
                + element("flowDirection", flow)
                + (series.step() > 0 ? element("intervalLength", series.step()) : "")
                + element("kind", demand ? 8 : 12)
                + element("powerOfTenMultiplier", power)
                + element("uom", code.getKey());
    }

    private void entry(String address, String kind, String content, String... related) throws IOException {
        out.write("<entry>\n" + identity(address, kind));
        out.write(link("self", address) + link("up", address.substring(0, address.lastIndexOf('/'))));
        for (String other : related) {
            out.write(link("related", other));
        }
        out.write("<content type=\"xml\"><" + kind + ESPI + ">" + content + "</" + kind + "></content>\n</entry>\n");
    }

    private String identity(String name, String title) {
        UUID id = UUID.nameUUIDFromBytes(name.getBytes(UTF_8));
        return element("id", "urn:uuid:" + id) + element("title", title) + element("updated", updated) + "\n";
    }

    /** The unit's code; of two codes for one kind of thing, such as therms and Btu, the larger unit. */
    private static Map.Entry<String, FileUnit> code(Series series) {
        return EspiCodes.UNITS.entrySet().stream()
                .filter(code -> code.getValue().symbol().equals(series.unit()))
                .max(Comparator.comparingInt(code -> code.getValue().power()))
                .orElseThrow(
                        () -> new Refusal("Green Button has no code for " + series.unit(), "Download CSV instead."));
    }

    /** The schema wants whole values, so this is the first of 0, -3 and -6 that leaves them exact. */
    private static int multiplier(Series series, FileUnit unit) {
        int power = 0;
        for (int i = 0; i < series.size(); i++) {
            while (value(series, i, unit, power).stripTrailingZeros().scale() > 0) {
                power -= 3;
            }
        }
        return power;
    }

    private static BigDecimal value(Series series, int reading, FileUnit unit, int power) {
        return BigDecimal.valueOf(series.millionths(reading), 6 + unit.power() + power);
    }

    /** ServiceKind: electricity, gas or water. Cubic feet and metres are taken to be gas. */
    private static int service(Series series) {
        return series.unit().startsWith("k") ? 0 : series.unit().equals("gal") ? 2 : 1;
    }

    private static String encoded(String meter) {
        return URLEncoder.encode(meter, UTF_8).replace("+", "%20");
    }

    private static String period(String name, long start, long end) {
        return element(name, element("duration", end - start) + element("start", start));
    }

    private static String link(String relation, String address) {
        return "<link rel=\"" + relation + "\" href=\"" + address + "\"/>\n";
    }

    private static String element(String name, Object content) {
        return "<" + name + ">" + content + "</" + name + ">";
    }
}
