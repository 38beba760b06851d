package org.ratebook.office.metering.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ratebook.office.metering.Intervals;
import org.ratebook.office.metering.MeteringConfiguration;
import org.ratebook.office.metering.MeteringTest;
import org.ratebook.office.platform.settings.Settings;

class MeterImportsTest extends MeteringTest {
    private static final String HOURS = "start,kwh\n2024-01-01T00:00,1\n2024-01-01T01:00,2\n2024-01-01T02:00,3\n";

    @Test
    void readsInAnyOrderAreImportedOnce() {
        var service = town.service("1").meter("007").imported();
        String file = "meter,date,reading\n007,2024-03-01,650.5\n007,2024-02-01,300\n";

        assertThat(importText("reads", file)).extracting("added", "unchanged").containsExactly(2L, 0L);
        assertThat(summary(bill(service, "2024-03-01")))
                .containsExactly("2024-01-01 2024-02-01 300", "2024-02-01 2024-03-01 350.5");
        assertThat(importText("reads", file))
                .extracting("added", "changed", "unchanged")
                .containsExactly(0L, 0L, 2L);
    }

    @Test
    void everyBadReadIsListedAndNoneIsKept() {
        town.service("1").dials(4).imported();

        assertThatThrownBy(() -> importText("reads", """
                meter,date,reading
                M1,2024-02-01,300
                M9,2024-02-01,300
                M1,2024-03-01,-4
                M1,2024-04-01,10000
                M1,2024-02-01,301
                M1,soon,5
                M1,2024-01-01,7
                """))
                .message()
                .doesNotContain("line 2")
                .contains(
                        "line 3: There is no meter M9",
                        "line 4: No meter shows -4",
                        "line 5: Meter M1 has 4 dials",
                        "line 6: Meter M1 already has another read",
                        "line 7: date",
                        "line 8: Meter M1 already has another read");
        assertThat(jdbc.sql("select count(*) from meter_read").query(Long.class).single())
                .isEqualTo(1);
    }

    @Test
    void aBilledReadCannotChangeAndALateOneEndsNoPeriod() {
        var service = withSteadyHistory("1");

        assertThatThrownBy(() -> importText("reads", "meter,date,reading\nM1,2024-04-01,911\n"))
                .hasMessageContaining("has been billed");
        importText("reads", "meter,date,reading\nM1,2024-03-15,700\n");

        metering.reopen(service.id(), day("2024-03-01"));
        assertThat(summary(unbilled(service, "2024-04-01"))).containsExactly("2024-03-01 2024-04-01 310");
    }

    @Test
    void registersMayComeOneToARow() {
        var service = town.service("1").book("needles-electric", "rate-two").imported();

        importText(
                "reads",
                "meter,date,register,reading\nM1,2024-01-01,kVARh,50\nM1,2024-02-01,kWh,400\nM1,2024-02-01,kVARh,350\n");

        assertThat(unbilled(service, "2024-02-01").periods().get(0).usage().registers())
                .isEqualTo(Map.of("kwh", new BigDecimal("400"), "kvarh", new BigDecimal("300")));
    }

    @Test
    void usageThatNamesNoMeterGoesToTheOnlyOneAndIsImportedOnce() {
        town.service("1").imported();

        assertThat(importText("usage", HOURS)).extracting("added", "unchanged").containsExactly(3L, 0L);
        assertThat(importText("usage", HOURS + "2024-01-01T03:00,4\n"))
                .extracting("added", "unchanged")
                .containsExactly(1L, 3L);
    }

    @Test
    void cmepTimesAreUtcUnlessTheOfficeSaysThatTheyAreLocal() {
        String row =
                "MEPMD01,19970819,A,B,C,D,202401020000,%s,OK,E,KWH,1,00000100,2,202401010900,,1,202401011000,,2\r\n";
        var utc = town.service("1").imported();
        var local = town.service("2").imported();

        importText("usage", row.formatted("M1"));
        office().get(Settings.class).set(MeteringConfiguration.LOCAL_CMEP, "true");
        importText("usage", row.formatted("M2"));

        assertThat(List.of(utc, local))
                .extracting(service -> Instant.ofEpochSecond(office().get(Intervals.class)
                                .between(service.installations().get(0), day("2024-01-01"), day("2024-01-02"))
                                .get(0)
                                .start(0))
                        .toString())
                .containsExactly("2024-01-01T08:00:00Z", "2024-01-01T16:00:00Z");
    }

    @Test
    void usageIsRefusedWhenItsMeterIsInDoubt() {
        town.service("1").imported();
        assertThatThrownBy(() -> importText("usage", "meter,start,kwh\nM9,2024-01-01T00:00,1\nM9,2024-01-01T01:00,1\n"))
                .hasMessageContaining("line 2: There is no meter M9");

        town.service("2").imported();
        assertThatThrownBy(() -> importText("usage", HOURS)).hasMessageContaining("does not say which meter");
    }

    @Test
    void historyJudgesTheFirstReadButIsNeverBilled() {
        var service = town.service("1").imported();
        String file =
                "meter,from,to,usage\nM1,2023-10-01,2023-11-01,310\nM1,2023-11-01,2023-12-01,300\nM1,2023-12-01,2024-01-01,310\n";
        importText("usage-history", file);

        assertThat(importText("usage-history", file))
                .extracting("added", "unchanged")
                .containsExactly(0L, 3L);
        assertThat(unbilled(service, "2024-01-15").periods()).isEmpty();
        assertThat(town.read("M1", "2024-02-01", 3100).toReview()).isTrue();
        assertThatThrownBy(() -> importText(
                        "usage-history",
                        "meter,from,to,usage\nM1,2023-12-15,2024-01-01,1\nM1,2024-01-01,2024-02-01,1\n"))
                .message()
                .contains("line 2: The service already has 310 kWh", "line 3: The period ends after 2024-01-01");
    }
}
