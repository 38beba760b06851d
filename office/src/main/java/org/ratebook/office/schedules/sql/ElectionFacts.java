package org.ratebook.office.schedules.sql;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.schedules.Eligibility;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.ServiceTerms;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.schedules.ScheduleElection;
import org.springframework.stereotype.Component;

/** Gathers what the book asks about a request to change schedule. */
@Component
public record ElectionFacts(SqlClient jdbc) {

    /**
     * A service from the former system is past any minimum stay. Terms govern each period that begins on or after their
     * day, so the day after the request stands for the next reading, whenever that is taken.
     */
    public Eligibility.Request of(ServiceDetails details, ScheduleElection election) {
        int billed = !details.service().established()
                ? Integer.MAX_VALUE
                : jdbc.one(
                        Integer.class,
                        "select count(*) from billing_standing_period where service_id = ?",
                        details.id());
        return new Eligibility.Request(
                billed,
                lastChange(details),
                election.newSchedule(),
                election.operationsChanged(),
                election.inWriting(),
                periodFrom(details, election.date()),
                Collections.max(
                        List.of(election.date().plusDays(1), details.service().billedThrough())));
    }

    /** A change made on the service's own page counts too. */
    private @Nullable LocalDate lastChange(ServiceDetails details) {
        List<ServiceTerms> terms = details.terms();
        return Stream.concat(
                        IntStream.range(1, terms.size())
                                .filter(i -> !terms.get(i)
                                        .schedule()
                                        .equals(terms.get(i - 1).schedule()))
                                .mapToObj(i -> terms.get(i).since()),
                        jdbc
                                .list(
                                        LocalDate.class,
                                        "select effective from schedule_change where service_id = ? and status = 'made'",
                                        details.id())
                                .stream())
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    /** The last read that ended a period, billed or not; or else a cycle day whose read has not come in yet. */
    private LocalDate periodFrom(ServiceDetails details, LocalDate day) {
        LocalDate start = jdbc.one(
                LocalDate.class,
                "select greatest(?::date, max(read_on)) from metering_period_end where service_id = ? and read_on <= ?",
                details.service().billedThrough(),
                details.id(),
                day);
        for (LocalDate next = nextRead(details, start); !next.isAfter(day); next = nextRead(details, start)) {
            start = next;
        }
        return start;
    }

    private LocalDate nextRead(ServiceDetails details, LocalDate last) {
        return jdbc.one(
                LocalDate.class,
                "select billing_next_bill_day(?, ?, null)",
                last,
                details.service().cycle());
    }
}
