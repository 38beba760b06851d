package org.ratebook.office.metering;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.ratebook.office.accounts.MeterReading;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.metering.sql.ReviewStore;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.testing.OfficeTest;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;

/** What metering's tests share: a town, and a stand-in for the bill run that only marks periods as billed. */
public abstract class MeteringTest extends OfficeTest {
    @Autowired
    public Town town;

    @Autowired
    public Metering metering;

    @Autowired
    ReadReviews reviews;

    public static LocalDate day(String text) {
        return LocalDate.parse(text);
    }

    public static MeterReading face(String meter, long reading) {
        return MeterReading.of(meter, BigDecimal.valueOf(reading));
    }

    /** Each period as "from to quantity". */
    public static List<String> summary(UnbilledUsage unbilled) {
        return unbilled.periods().stream().map(MeteringTest::summary).toList();
    }

    public static String summary(UsagePeriod period) {
        return period.from() + " " + period.to() + " "
                + period.quantity().stripTrailingZeros().toPlainString();
    }

    public UnbilledUsage unbilled(ServiceDetails service, String on) {
        List<UnbilledUsage> found = new ArrayList<>();
        metering.unbilled(new long[] {service.id()}, day(on), found::add);
        return found.get(0);
    }

    public UnbilledUsage bill(ServiceDetails service, String on) {
        UnbilledUsage unbilled = unbilled(service, on);
        metering.billed(unbilled.periods().stream().map(UsagePeriod::summary).toList());
        metering.queue(List.of(unbilled));
        return unbilled;
    }

    public List<ReadReview> waiting() {
        return office().get(ReviewStore.class).waiting(null, Paging.first(50)).items();
    }

    /** A service billed for 10 kWh a day from January to March 2024, whose register then shows 910. */
    public ServiceDetails withSteadyHistory(String account) {
        ServiceDetails service = town.service(account).imported();
        town.read("M" + account, "2024-02-01", 310);
        town.read("M" + account, "2024-03-01", 600);
        town.read("M" + account, "2024-04-01", 910);
        bill(service, "2024-04-01");
        return service;
    }
}
