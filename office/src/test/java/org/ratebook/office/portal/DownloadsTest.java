package org.ratebook.office.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.engine.usage.Series;
import org.ratebook.formats.table.InputFile;
import org.ratebook.formats.usage.MeterData;
import org.ratebook.formats.usage.MeterFile;
import org.ratebook.formats.usage.UsageOptions;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.MoveOut;
import org.ratebook.office.accounts.Moves;
import org.ratebook.office.testing.Reply;
import org.springframework.beans.factory.annotation.Autowired;

class DownloadsTest extends PortalTest {
    private static final ZoneId PACIFIC = ZoneId.of("America/Los_Angeles");

    @Autowired
    Moves moves;

    private Series download(String number, long service, String file) {
        Reply reply = customer(number).get("/portal/accounts/" + number + "/services/" + service + "/usage." + file);
        assertThat(reply.status()).as(reply.text()).isEqualTo(200);
        MeterData data =
                MeterFile.read(InputFile.of("usage." + file.substring(0, 3), reply.bytes()), UsageOptions.in(PACIFIC));
        assertThat(data.warnings()).isEmpty();
        assertThat(data.series()).hasSize(1);
        assertThat(data.series().get(0).flaws()).isEmpty();
        return data.series().get(0);
    }

    private static long midnight(String date) {
        return LocalDate.parse(date).atStartOfDay(PACIFIC).toEpochSecond();
    }

    @ParameterizedTest
    @ValueSource(strings = {"xml", "csv"})
    void aMeterReadMonthlyGivesOneReadingForEachBill(String format) {
        Customers.Home home = customers.home("1001");
        customers.bill("1001", "2024-04-01", 2000);

        Series series = download("1001", home.service(), format);

        assertThat(List.of(series.meter(), series.unit())).containsExactly("M1001", "kWh");
        assertThat(IntStream.range(0, series.size())
                        .mapToObj(at -> List.of(series.start(at), series.end(at), series.millionths(at))))
                .containsExactly(
                        List.of(midnight("2024-01-01"), midnight("2024-02-01"), 620_000_000L),
                        List.of(midnight("2024-02-01"), midnight("2024-03-01"), 870_000_000L),
                        List.of(midnight("2024-03-01"), midnight("2024-04-01"), 510_000_000L));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xml", "csv"})
    void aRegisterWithAUnitOfItsOwnIsGivenInTheThermsThatWereBilled(String format) {
        long service = town.service("2001")
                .accountClass(AccountClass.COMMERCIAL)
                .book("victorville-gas", "commercial")
                .input("meter-factor", "100")
                .input("pressure-factor", "1")
                .imported()
                .id();
        customers.bill("2001", "2024-02-01", 80);

        Series series = download("2001", service, format);

        assertThat(series.unit()).isEqualTo("therm");
        assertThat(series.total()).isEqualByComparingTo("84");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xml", "csv"})
    void intervalsStopWhereTheNextCustomersBegin(String format) {
        long service = town.service("1001").imported().id();
        town.intervals("M1001", "2024-01-01", "2024-01-20", "0.125");
        moves.moveOut(service, new MoveOut(LocalDate.parse("2024-01-11"), null, List.of(), null));

        Series series = download("1001", service, format + "?by=interval");

        assertThat(series.size()).isEqualTo(960);
        assertThat(List.of(series.start(0), series.end(959)))
                .containsExactly(midnight("2024-01-01"), midnight("2024-01-11"));
        assertThat(IntStream.range(0, 960).mapToLong(series::millionths)).containsOnly(125_000L);
    }
}
