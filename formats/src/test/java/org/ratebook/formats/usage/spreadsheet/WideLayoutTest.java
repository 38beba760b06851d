package org.ratebook.formats.usage.spreadsheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ratebook.formats.usage.Meters.read;
import static org.ratebook.formats.usage.Meters.shown;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.engine.usage.Flaw;
import org.ratebook.formats.usage.MeterData;

class WideLayoutTest {
    private static final String HOURS = "date," + each(0, 23, hour -> hour + ":00") + "\n";

    private static String each(int from, int to, IntFunction<String> cell) {
        return IntStream.rangeClosed(from, to).mapToObj(cell).collect(Collectors.joining(","));
    }

    private static String values(int from, int to) {
        return each(from, to, String::valueOf);
    }

    private static String hourly(String start, int hours) {
        return "kWh forward: " + start + " "
                + each(1, hours, value -> "60m=" + value).replace(',', ' ');
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0:00,6:00,12:00,18:00",
                "6:00,12:00,18:00,24:00",
                "0600,1200,1800,2400",
                "6:00 AM,12:00 PM,6:00 PM,12:00 AM",
                "05:59,11:59,17:59,23:59",
                "00:00-06:00,06:00-12:00,12:00-18:00,18:00-00:00",
                "12 AM kWh,6 AM kWh,12 PM kWh,6 PM kWh"
            })
    void headingsMayBeStartsEndsOrRanges(String headings) {
        assertThat(shown("Day," + headings + ",Total\n2024-01-31,1,2,3,4,10"))
                .containsExactly("kWh forward: 2024-01-31T08:00Z 360m=1 360m=2 360m=3 360m=4");
    }

    @Test
    void headingsMayBeHourNumbers() {
        assertThat(shown("date," + each(1, 24, hour -> "HE" + hour) + "\n2024-01-31," + values(1, 24)))
                .containsExactly(hourly("2024-01-31T08:00Z", 24));
    }

    @Test
    void rowsNameTheirMeterUnitAndDirectionAndSuccessiveDaysSettleTheDateOrder() {
        MeterData data = read("""
                SA_ID,UOM,DIR,DATE,6:00,12:00,18:00,24:00,therms
                01,KWH,R,01/02/2024,5,6,7,8,
                01,KWH,D,01/02/2024,1,2,3,4,2.1
                01,KW,D,01/03/2024,1,1,1,1,
                """);
        assertThat(shown(data))
                .containsExactly(
                        "01 kWh forward: 2024-01-02T08:00Z 360m=1 360m=2 360m=3 360m=4 360m=6 360m=6 360m=6 360m=6",
                        "01 kWh reverse: 2024-01-02T08:00Z 360m=5 360m=6 360m=7 360m=8");
        assertThat(data.warnings())
                .anyMatch(it -> it.contains("month first"))
                .anyMatch(it -> it.contains("\"therms\" is no time of day"));
    }

    @Test
    void aUnitThatIsAssumedIsReported() {
        assertThat(read(HOURS + "2024-01-31," + values(1, 24)).warnings())
                .singleElement()
                .asString()
                .contains("kWh is assumed");
        assertThatThrownBy(() -> read("Natural gas\n" + HOURS + "2024-01-31," + values(1, 24)))
                .hasMessageContaining("nothing in the file gives the unit");
    }

    @Test
    void theShortDayMayHaveABlankAZeroOrOneCellFewer() {
        for (String row : new String[] {"1,2,," + values(3, 23), "1,2,0," + values(3, 23), values(1, 23)}) {
            assertThat(shown(HOURS + "2024-03-10," + row)).containsExactly(hourly("2024-03-10T08:00Z", 23));
        }
        assertThatThrownBy(() -> read(HOURS + "2024-03-10," + values(1, 24))).hasMessageContaining("never came");
    }

    @Test
    void theLongDayMayHaveASpareOrARepeatedColumn() {
        String expected = hourly("2024-11-03T07:00Z", 25);
        assertThat(shown("date," + values(1, 25) + "\n2024-11-03," + values(1, 25)))
                .containsExactly(expected);
        assertThat(shown(HOURS.strip() + ",1:00\n2024-11-03,1,2," + values(4, 25) + ",3"))
                .containsExactly(expected);
    }

    @Test
    void aLongDayWithOnly24HoursHasAGap() {
        assertThat(read(HOURS + "2024-11-03," + values(1, 24)).series().get(0).flaws())
                .extracting(Flaw::kind)
                .containsExactly(Flaw.Kind.GAP);
    }
}
