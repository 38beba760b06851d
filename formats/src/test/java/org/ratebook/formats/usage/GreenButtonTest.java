package org.ratebook.formats.usage;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ratebook.formats.usage.Meters.USUAL;
import static org.ratebook.formats.usage.Meters.read;
import static org.ratebook.formats.usage.Meters.shown;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.ratebook.formats.table.InputFile;

class GreenButtonTest {
    static final String SIMPLE = feed(
            entry("Customer/1/UsagePoint/7", "<UsagePoint/>"),
            entry("Customer/1/UsagePoint/7/MeterReading/1", "<MeterReading/>", "ReadingType/1"),
            type(1, "<uom>72</uom>"),
            block("Customer/1/UsagePoint/7/MeterReading/1", 1500, 250));

    private static final String READ = "7 kWh forward: 2024-01-31T08:00Z 15m=1.5 15m=0.25";

    private static String feed(String... entries) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<feed>\n" + String.join("\n", entries) + "\n</feed>";
    }

    /** The links follow the content, as some utilities write them. */
    private static String entry(String self, String content, String... related) {
        StringBuilder links = new StringBuilder("<link rel=\"self\" href=\"" + self + "\"/>");
        for (String link : related) {
            links.append("<link rel=\"related\" href=\"").append(link).append("\"/>");
        }
        return "<entry><content>" + content + "</content>" + links + "</entry>";
    }

    private static String type(int id, String fields) {
        return entry("ReadingType/" + id, "<espi:ReadingType>" + fields + "</espi:ReadingType>");
    }

    private static String block(String parent, int... values) {
        StringBuilder readings = new StringBuilder();
        for (int i = 0; i < values.length; i++) {
            readings.append("<IntervalReading><timePeriod><duration>900</duration><start>%d</start></timePeriod>"
                            .formatted(1_706_688_000 + 900 * i))
                    .append("<value>%d</value></IntervalReading>".formatted(values[i]));
        }
        return entry(parent + "/IntervalBlock/1", "<IntervalBlock>" + readings + "</IntervalBlock>");
    }

    @Test
    void linksGiveEachBlockItsMeterUnitAndFlowInAnyOrder() {
        assertThat(shown(feed(
                        block("UsagePoint/7/MeterReading/2", -40),
                        block("UsagePoint/8/MeterReading/1", 2500),
                        block("UsagePoint/7/MeterReading/1", 3),
                        entry("UsagePoint/7/MeterReading/1", "<MeterReading/>", "ReadingType/3"),
                        entry("UsagePoint/7/MeterReading/2", "<MeterReading/>", "ReadingType/1"),
                        entry("UsagePoint/8/MeterReading/1", "<MeterReading/>", "ReadingType/2"),
                        type(1, "<flowDirection>19</flowDirection><uom>72</uom>"),
                        type(2, "<powerOfTenMultiplier>-3</powerOfTenMultiplier><uom>169</uom>"),
                        type(3, "<powerOfTenMultiplier>3</powerOfTenMultiplier><uom>72</uom>"),
                        entry("UsagePoint/7", "<UsagePoint/>"),
                        entry("UsagePoint/8", "<UsagePoint/>"))))
                .containsExactly(
                        "7 kWh forward: 2024-01-31T08:00Z 15m=3",
                        "7 kWh reverse: 2024-01-31T08:00Z 15m=-0.04",
                        "8 therm forward: 2024-01-31T08:00Z 15m=2.5");
    }

    @Test
    void twoCustomersPointsWithOneIdStayApart() {
        String second = SIMPLE.replace("Customer/1", "Customer/2");
        assertThat(read(SIMPLE + second).series())
                .extracting(series -> series.meter())
                .containsExactly("Customer/1/UsagePoint/7", "Customer/2/UsagePoint/7");
    }

    @Test
    void aFeedWithoutLinksIsReadByItsOrder() {
        assertThat(shown(SIMPLE.replaceAll("<link[^>]*>", ""))).containsExactly(READ.substring(2));
    }

    @Test
    void aBlockMayStateItsOwnUnitAndInterval() {
        assertThat(shown("""
                        <entry><IntervalBlock><interval><servicePointId>7</servicePointId>
                        <unitOfMeasure>kWH</unitOfMeasure><secondsPerInterval>900</secondsPerInterval></interval>
                        <IntervalReading><timePeriod><start>1706688000000</start></timePeriod><value>1.5</value></IntervalReading>
                        <IntervalReading><value> 0.25 </value></IntervalReading></IntervalBlock></entry>
                        """)).containsExactly(READ);
    }

    @Test
    void aFeedIsReadHoweverItWasSavedOrPacked() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("style.xslt"));
            zip.putNextEntry(new ZipEntry("usage.xml"));
            zip.write(("\n " + SIMPLE).getBytes(UTF_8));
        }
        assertThat(shown(MeterFile.read(InputFile.of("in.zip", bytes.toByteArray()), USUAL)))
                .containsExactly(READ);
        assertThat(shown(MeterFile.read(InputFile.of("in", SIMPLE.getBytes(UTF_16)), USUAL)))
                .containsExactly(READ);
    }

    @Test
    void readingsWithoutAKnownUnitAreRefusedUnlessOneIsGiven() {
        String none = SIMPLE.replace("<uom>72</uom>", "");
        assertThatThrownBy(() -> read(none)).hasMessageContaining("line 5: no ReadingType gives the unit");
        assertThat(shown(read(none, USUAL.withUnit("Wh")))).containsExactly(READ);
        assertThatThrownBy(() -> read(SIMPLE.replace(">72<", ">29<"))).hasMessageContaining("(uom) 29 is unknown");
    }

    @Test
    void aRegistersRunningTotalIsNotTakenForUse() {
        String running = SIMPLE.replace("<uom>", "<accumulationBehaviour>9</accumulationBehaviour><uom>");
        assertThat(shown(running)).containsExactly(READ);
        assertThatThrownBy(() -> read(running.replace(">250<", ">1750<"))).hasMessageContaining("running total");
    }

    @Test
    void entitiesAreNeverRead() {
        String declared = SIMPLE.replace("<feed>", "<!DOCTYPE feed [<!ENTITY e \"1500\">]><feed>");
        assertThatThrownBy(() -> read(declared.replace(">1500<", ">&e;<")))
                .hasMessageContaining("line 2: the file has a DOCTYPE");
    }

    @Test
    void damagedOrOversizedXmlIsRefused() {
        assertThatThrownBy(() -> read(SIMPLE.substring(0, SIMPLE.length() - 40)))
                .hasMessageContaining("line 6: the XML is damaged");
        assertThatThrownBy(() -> read("<a>".repeat(65))).hasMessageContaining("Depth limit (64)");
        assertThatThrownBy(() -> read("<a>" + "x".repeat(200_000) + "</a>")).hasMessageContaining("100000");
        assertThatThrownBy(() -> read("{\"feed\": []}")).hasMessageContaining("this is JSON");
        assertThatThrownBy(() -> read("<html><p>Please sign in</p></html>")).hasMessageContaining("no Green Button");
        assertThatThrownBy(() -> read(SIMPLE.replace(">250<", ">lots<"))).hasMessageContaining("value is not a number");
    }
}
