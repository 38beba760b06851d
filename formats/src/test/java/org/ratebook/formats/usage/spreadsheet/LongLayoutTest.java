package org.ratebook.formats.usage.spreadsheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ratebook.formats.usage.Meters.USUAL;
import static org.ratebook.formats.usage.Meters.read;
import static org.ratebook.formats.usage.Meters.shown;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.usage.MeterData;
import org.ratebook.formats.usage.ReadingCollector;

/** In the short tables here, a bar stands for the end of a line. */
class LongLayoutTest {
    private static String lines(String text) {
        return text.replace('|', '\n');
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "start,kwh|2024-01-31T00:00-08:00,1.5|2024-01-31T00:15-08:00,2",
                "KWH;Start|2;31.01.2024 00:15|1,5;31.01.2024 00:00",
                "start,kw|2024-01-31 00:00,6|2024-01-31 00:15,8",
                "Timestamp (UTC),Energy (Wh)|2024-01-31 08:00,1500|2024-01-31 08:15,2000",
                "time,usageKwh|1706688000,1.5|1706688900,2",
                "start,kwh|45322,1.5|45322.0104166667,2",
                "Interval Ending,kWh|1/31/2024 0:15,1.5|1/31/2024 0:30,2",
                "Date,End Time,kWh|1/31/2024,0:15,1.5|1/31/2024,0:30,2",
                "Date,End Time,kWh|20240131,0015,1.5|20240131,30,2",
                "Date,Time,Billing Period,kWh|2024-01-31,0:00,2024-01-05 to 2024-02-04,1.5|2024-01-31,0:15,2024-01-05 to 2024-02-04,2",
                "start,type,kw|2024-01-31 00:00,Peak,6|2024-01-31 00:15,Standard,8",
                "start,interval_kWh,net_kWh,fwd_kWh|2024-01-31 00:00,1,1,1.5|2024-01-31 00:15,2,2,2",
                "Date,Time,Zone,kWh|1/31/2024,3:00,EST,1.5|1/31/2024,3:15,EST,2",
                "Date,Time,kWh|2024-01-31 00:00:00,00:00,1.5|2024-01-31 00:00:00,00:15,2",
                "Date,Period,kWh|2024-01-31,00:00-00:15,1.5|2024-01-31,00:15-00:30,2",
                "Period,kWh|2024-01-31 00:00\u00a0to 2024-01-31 00:15,1.5|2024-01-31 00:15 to 2024-01-31 00:30,2",
                "from,to,kwh|2024-01-31 00:00:00,2024-01-31 00:14:59,1.5|2024-01-31 00:15:00,2024-01-31 00:29:59,2",
                "Name,A Person|Service,1||TYPE,DATE,START TIME,END TIME,USAGE,UNITS,COST,NOTES"
                        + "|Electric usage,2024-01-31,00:00,00:14,1.5,kWh,$0.20,|Electric usage,2024-01-31,00:15,00:29,2,kWh,$0.30,",
                "UOM,kWh|Date,Start Time,Duration,Consumption,Generation,Net"
                        + "|1/31/2024,12:00 AM,15,1.5,,1.5|1/31/2024,12:15 AM,15,2,,2",
                "Report|When,Usage|,(kWh)|2024-01-31 00:00,1.5||2024-01-31 00:15,2|Total,3.5|Printed by the office",
                "When,Usage|2024-01-31 00:00,1.5 kWh|2024-01-31 00:15,2 kWh",
                "start,usage,units,interval,usage,units,interval"
                        + "|2024-01-31 00:00,3.5,kwh,30min,1.5,kwh,15min|2024-01-31 00:15,-,-,-,2,kwh,15min",
                "start,register kwh,kwh,temperature|2024-01-31 00:00,901.5,1.5,50|2024-01-31 00:15,903.5,2,51"
            })
    void theSameTwoQuarterHoursAreFoundInEveryLayout(String table) {
        assertThat(shown(lines(table))).containsExactly("kWh forward: 2024-01-31T08:00Z 15m=1.5 15m=2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "start,import (kWh),export (kWh)|2024-01-31 00:00,1,3|2024-01-31 01:00,2,4",
                "start,dir,kwh|2024-01-31 00:00,D,1|2024-01-31 00:00,R,3|2024-01-31 01:00,D,2|2024-01-31 01:00,R,4",
                "start,kwh,kind|2024-01-31 00:00,1,Consumption|2024-01-31 01:00,2,Consumption"
                        + "|2024-01-31 00:00,3,Surplus Generation|2024-01-31 01:00,4,Surplus Generation",
                "Delivered|start,kwh|2024-01-31 00:00,1|2024-01-31 01:00,2||Received|start,kwh|2024-01-31 00:00,3|2024-01-31 01:00,4",
                "start,kwh|2024-01-31 00:00,1|2024-01-31 01:00,2|Energy received|2024-01-31 00:00,3|2024-01-31 01:00,4",
                "Energy Usage Information|\"Data for period starting: 2024-01-31 00:00:00 for 24 hours\""
                        + "|Energy Delivered time period,Usage(Real energy in kilowatt-hours),Reading quality"
                        + "|2024-01-31 00:00:00 to 2024-01-31 01:00:00,1,|2024-01-31 01:00:00 to 2024-01-31 02:00:00,2,"
                        + "|Energy Received time period,Usage(Real energy in kilowatt-hours),Reading quality"
                        + "|2024-01-31 00:00:00 to 2024-01-31 01:00:00,3,|2024-01-31 01:00:00 to 2024-01-31 02:00:00,4,",
                "Date,Energy Consumption time Period Start,Energy Consumption time Period End,Delivered,Received"
                        + "|01/31/2024 ,01/31/2024 12:00AM ,01/31/2024 01:00AM ,1,3|01/31/2024 ,01/31/2024 01:00AM ,01/31/2024 02:00AM ,2,4"
            })
    void energySentBackIsKeptApart(String table) {
        assertThat(shown(lines(table)))
                .containsExactly(
                        "kWh forward: 2024-01-31T08:00Z 60m=1 60m=2", "kWh reverse: 2024-01-31T08:00Z 60m=3 60m=4");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,time,kwh|D,00:00,1|D,01:00,2|D,01:00,3|D,02:00,4",
                "date,time,kwh|D,02:00,4|D,01:00,3|D,01:00,2|D,00:00,1",
                "date,end,kwh|D,01:00,1|D,01:00,2|D,02:00,3|D,03:00,4",
                "date,hour ending,kwh|D,1,1|D,2,2|D,2,3|D,3,4",
                "date,hour ending,kwh|D,3,4|D,2,3|D,2,2|D,1,1",
                "date,start,end,kwh|D,00:00,00:59,1|D,01:00,01:59,2|D,01:00,01:59,3|D,02:00,02:59,4",
                "date,start,end,kwh|D,00:00,01:00,1|D,01:00,01:00,2|D,01:00,02:00,3|D,02:00,03:00,4",
                "date,start,end,kwh|D,02:00,03:00,4|D,01:00,02:00,3|D,01:00,01:00,2|D,00:00,01:00,1"
            })
    void theHourThatComesTwiceIsTwoHours(String table) {
        assertThat(shown(lines(table).replace("D", "2024-11-03")))
                .containsExactly("kWh forward: 2024-11-03T07:00Z 60m=1 60m=2 60m=3 60m=4");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,time,kwh|D,00:00,1|D,01:00,2|D,03:00,3",
                "date,time,kwh|D,00:00,1|D,01:00,2|D,02:00,0|D,03:00,3",
                "date,end,kwh|D,01:00,1|D,03:00,2|D,04:00,3",
                "date,end,kwh|D,01:00,1|D,02:00,2|D,04:00,3",
                "date,start,end,kwh|D,00:00,01:00,1|D,01:00,03:00,2|D,03:00,04:00,3",
                "date,start,end,kwh|D,00:00,00:59,1|D,01:00,01:59,2|D,03:00,03:59,3"
            })
    void theHourThatIsSkippedIsNoGap(String table) {
        assertThat(shown(lines(table).replace("D", "2024-03-10")))
                .containsExactly("kWh forward: 2024-03-10T08:00Z 60m=1 60m=2 60m=3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "date,therms|2024-03-09,1|2024-03-10,2 => therm forward: 2024-03-09T08:00Z 1440m=1 1380m=2",
                "start,therms|2024-03-10T00:00-08:00,1|2024-03-11T00:00-07:00,2"
                        + " => therm forward: 2024-03-10T08:00Z 1380m=1 1440m=2",
                "start,mcf|2024-01-01,1|2024-02-01,2 => Ccf forward: 2024-01-01T08:00Z 44640m=10 41760m=20",
                "start date,end date,ccf|2024-01-05,2024-01-06,1|2024-01-07,2024-01-09,2"
                        + " => Ccf forward: 2024-01-05T08:00Z 2880m=1 4320m=2",
                "from,to,ccf|2024-01-05,2024-01-07,1|2024-01-07,2024-01-10,2"
                        + " => Ccf forward: 2024-01-05T08:00Z 2880m=1 4320m=2",
                "date,start,end,kwh|2024-01-31,23:45,00:00,1 => kWh forward: 2024-02-01T07:45Z 15m=1",
                "date,start,end,ccf|2024-01-31,07:00,06:59,1 => Ccf forward: 2024-01-31T15:00Z 1440m=1",
                "date,time,duration,ccf|2024-11-03,12:00 AM,Day,1 => Ccf forward: 2024-11-03T07:00Z 1500m=1",
                "date,hour,kwh|2024-01-31,23,1|2024-01-31,24,2 => kWh forward: 2024-02-01T06:00Z 60m=1 60m=2",
                "start,net kwh|2024-01-31 00:00,-1|2024-01-31 01:00,2 => kWh net: 2024-01-31T08:00Z 60m=-1 60m=2"
            })
    void daysAndMonthsFollowTheCalendar(String table, String expected) {
        assertThat(shown(lines(table))).containsExactly(expected);
    }

    @Test
    void eachMeterHasItsOwnIntervalAndDemandBesideEnergyStaysDemand() {
        assertThat(shown("""
                        meter,start,kwh,kw
                        007,2024-01-31 00:00,1,5
                        B,2024-01-31 00:00,3,
                        007,2024-01-31 00:15,2,9
                        B,2024-01-31 01:00,4,
                        """))
                .containsExactly(
                        "007 kWh forward: 2024-01-31T08:00Z 15m=1 15m=2",
                        "007 kW forward: 2024-01-31T08:00Z 15m=5 15m=9",
                        "B kWh forward: 2024-01-31T08:00Z 60m=3 60m=4");
    }

    @Test
    void theOrderOfRowsDoesNotMatter() {
        List<String> rows = new ArrayList<>();
        for (int quarter = 0; quarter < 96; quarter++) {
            rows.add("A,2024-11-03T%02d:%02dZ,%d".formatted(quarter / 4, quarter % 4 * 15, quarter));
            rows.add("B,2024-11-%02d,%d".formatted(quarter % 30 + 1, quarter % 30));
        }
        List<String> expected = shown("meter,start,kwh\n" + String.join("\n", rows));
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            Collections.shuffle(rows, random);
            assertThat(shown("meter,start,kwh\n" + String.join("\n", rows))).isEqualTo(expected);
        }
    }

    @Test
    void aMissingValueLeavesAGapAndAWarning() {
        MeterData data = read(lines("start,kwh|2024-01-31 00:00,1|2024-01-31 00:15,n/a|2024-01-31 00:30,3"));
        assertThat(shown(data)).containsExactly("kWh forward: 2024-01-31T08:00Z 15m=1 2024-01-31T08:30Z 15m=3");
        assertThat(data.warnings()).containsExactly("in, line 3: " + ReadingCollector.NO_VALUE);
    }

    @Test
    void thePreambleNamesTheMeterAndItsTotalIsChecked() {
        MeterData data = read(lines("Meter Number,0042|Total Usage,3.5|start,kwh,quality"
                + "|2024-01-31 00:00,1,Estimated|2024-01-31 00:15,2,Actual"));
        assertThat(shown(data)).containsExactly("0042 kWh forward: 2024-01-31T08:00Z 15m=1 15m=2");
        assertThat(data.warnings())
                .containsExactly(
                        "in: the file states a total of 3.5, but its readings add up to 3",
                        "in, line 4: " + ReadingCollector.ESTIMATED);
    }

    @Test
    void aUnitCanBeGivenForAFileThatNamesNone() {
        assertThat(shown(read(lines("date,usage|2024-01-31,2"), USUAL.withUnit("therms"))))
                .containsExactly("therm forward: 2024-01-31T08:00Z 1440m=2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "start,kwh|2024-01-31 00:00,1|2024-01-31 00:15,about 2 => line 3: the reading \"about 2\"",
                "start,kwh|2024-01-31 00:00,1|2024-01-31 00:15,1|2024-01-32 00:30,2 => line 4: \"2024-01-32 00:30\" is not a date",
                "start,kwh|2024-01-31 00:00,1|2024-01-31 00:15,1,5 => line 3: the row has more cells",
                "start,kwh|2024-01-31 00:00,1|2024-01-31 00:15,1e30 => line 3: the value 1000000000000000000000000000000 is impossibly",
                "start,kwh|2024-01-31 00:00,1 => only one time",
                "start,kwh|2024-01-31 00:00:00,1|2024-01-31 00:15:07,1 => not evenly spaced",
                "date,kwh|2024-01-05,1|2024-02-06,1|2024-03-04,1 => weeks apart",
                "start,kwh|2024-03-10 01:00,1|2024-03-10 02:00,1 => line 3: 2024-03-10 02:00 never came in America/Los_Angeles",
                "start,kwh|01/02/2024 00:00,1|01/02/2024 00:15,1 => could have the month first or the day first",
                "start,end,kwh|2024-01-31 01:00,2024-01-31 00:45,1 => does not end after it starts",
                "date,usage|2024-01-30,1|2024-01-31,1 => nothing in the file gives the unit of \"usage\"",
                "date,usage (furlongs)|2024-01-30,1|2024-01-31,1 => the unit \"furlongs\" is unknown",
                "date,usage,units|2024-01-30,1,kWh|2024-01-31,1,lbs => line 3: the unit \"lbs\" is unknown",
                "date,reading (kWh)|2024-01-30,901|2024-01-31,905 => may hold register reads",
                "date,peak kwh,off-peak kwh|2024-01-30,1,2|2024-01-31,1,2 => both seem to give the same readings",
                "date,direction,kwh|2024-01-30,up,1|2024-01-31,up,1 => the direction \"up\" is unknown",
                "start,kwh => no dated readings under this header",
                "1.5|2.5|3.5 => numbers but no header",
                "date,furlongs|2024-01-31,1 => no header names a column of readings",
                "'' => the file is empty"
            })
    void whatCannotBeReadRightIsRefusedOnceWithItsCause(String table, String message) {
        assertThatThrownBy(() -> read(lines(table)))
                .hasMessageContaining(message)
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.problems()).hasSize(1));
    }
}
