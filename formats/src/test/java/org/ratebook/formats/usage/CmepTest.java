package org.ratebook.formats.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ratebook.formats.usage.Meters.PACIFIC;
import static org.ratebook.formats.usage.Meters.USUAL;
import static org.ratebook.formats.usage.Meters.read;
import static org.ratebook.formats.usage.Meters.shown;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CmepTest {
    /** A record for electric meter M1, from its units onward. */
    static String record(String rest) {
        return "MEPMD01,19970819,TOWN,1,CITY,2,202402010000,M1,OK,E," + rest + "\r\n";
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "KWH,,00000015,2,202401310815,,1.5,202401310830,R0,2 => kWh forward: 2024-01-31T08:00Z 15m=1.5 15m=2",
                "KWH,2,00000015,3,202401310815,,H0A,,,1.5D1,,,,H1F2E => kWh forward: 2024-01-31T08:00Z 15m=20 15m=30 15m=0",
                "PULSE,0.25,,2,202401310815,,4,202401310830,,8, => kWh forward: 2024-01-31T08:00Z 15m=1 15m=2",
                "GKWH,1,00000100,1,202401312400,,3 => kWh reverse: 2024-01-31T23:00Z 60m=3",
                "NKWH,1,01000000,1,202403010000,,-3 => kWh net: 2024-02-01T00:00Z 41760m=-3",
                "KW,1,00000015,1,202401310815,,7 => kW forward: 2024-01-31T08:00Z 15m=7",
                "KWH,1,00000100,3,202401310900,,1,,N32,0,,,3 => kWh forward: 2024-01-31T08:00Z 60m=1 2024-01-31T10:00Z 60m=3",
                "KWH,1,00000100,2,202401310900,,1,202401311001,,2 => kWh forward: 2024-01-31T08:00Z 60m=1 61m=2",
                "KWH,1,00000100,2,202401310900,,1,202401311100,,2 => kWh forward: 2024-01-31T08:00Z 60m=1 2024-01-31T10:00Z 60m=2",
                "KWHREG,10,00000100,4,202401310800,,50,,,52,,N,0,,,51 => kWh forward: 2024-01-31T08:00Z 60m=20 120m=-10"
            })
    void timesEndTheirIntervalsInUtc(String rest, String expected) {
        assertThat(shown(record(rest))).containsExactly("M1 " + expected);
    }

    @Test
    void registerReadsJoinAcrossRecordsInAnyOrder() {
        assertThat(shown(record("CCFREG,,,1,202401030000,,17")
                        + record("CCFREG,,,1,202401010000,,10")
                        + record("CCFREG,,,2,202401020000,,12,202401030000,,17")))
                .containsExactly("M1 Ccf forward: 2024-01-01T00:00Z 1440m=2 1440m=5");
    }

    @Test
    void aRegisterBesideIntervalsIsNotCountedAgain() {
        MeterData data = read(record("KWHREG,,,2,202401310800,,10,202401310900,,13")
                + record("KWH,,00000100,1,202401310900,E,3")
                + record("VOLTS,,00000100,1,202401310900,,240"));
        assertThat(shown(data)).containsExactly("M1 kWh forward: 2024-01-31T08:00Z 60m=3");
        assertThat(data.warnings())
                .containsExactly(
                        "in, line 1: KWHREG is left out, because other records give the same meter's use",
                        "in, line 2: " + ReadingCollector.ESTIMATED,
                        "in, line 3: the unit \"VOLTS\" is unknown, so those readings are left out");
    }

    @Test
    void aSenderMayWriteLocalTime() {
        String fall = record("KWH,,00000100,3,202411030100,,1,202411030100,,2,202411030200,,3");
        assertThat(shown(read(fall, USUAL.withCmepZone(PACIFIC))))
                .containsExactly("M1 kWh forward: 2024-11-03T07:00Z 60m=1 60m=2 60m=3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "KWH,,00000015,3,202401310815,,1 => should have 3 readings but has 1",
                "KWH,,00000015,1,2.02401E+11,,1 => field 15 is \"2.02401E+11\"",
                "KWH,,00000015,1,202401310815,,lots => field 17 is \"lots\"",
                "KWH,,,1,202401310815,,1 => one reading and no interval",
                "PULSE,,00000015,1,202401310815,,1 => the unit \"PULSE\" is unknown",
                "KWHREG,,,1,202401310815,,1 => read only once"
            })
    void aRecordThatCannotBeReadRightIsRefused(String rest, String message) {
        assertThatThrownBy(() -> read(record(rest)))
                .hasMessageContaining("line 1")
                .hasMessageContaining(message);
    }
}
