package org.ratebook.office.corrections;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.corrections.MeterCheckRules;
import org.ratebook.office.accounts.DateChecks;
import org.ratebook.office.accounts.InstallationRule;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.web.Show;
import org.springframework.stereotype.Component;

/** Tests of meters in the shop. A meter whose last one is outside a book's limit cannot be set on a service of that book. */
@Component
public record BenchTests(SqlClient jdbc, RuleContexts contexts, ActingUser user) implements InstallationRule {

    /** One test. Its error is above zero for a fast meter. */
    public record BenchTest(String meter, LocalDate testedOn, BigDecimal errorPercent) {}

    public BenchTest record(BenchTest test, LocalDate today) {
        DateChecks.requireBetween("testedOn", test.testedOn(), "", LocalDate.MIN, today);
        jdbc.update(
                "insert into bench_test (meter, tested_on, error_percent, recorded_by) values (?, ?, ?, ?)",
                test.meter().strip(),
                test.testedOn(),
                test.errorPercent(),
                user.name());
        return test;
    }

    public Paged<BenchTest> latest(Paging paging) {
        return paging.fetch(
                jdbc.sql("select * from bench_test order by id desc limit :limit offset :offset"), BenchTest.class);
    }

    @Override
    public void check(ServiceDetails details, String meter, LocalDate on) {
        jdbc.find(
                        BenchTest.class,
                        "select * from bench_test where meter = ? and tested_on <= ? order by tested_on desc, id desc limit 1",
                        meter,
                        on)
                .ifPresent(test -> Refusal.ifAny(
                        MeterCheckRules.mayInstall(contexts.about(details, on), Exact.of(test.errorPercent()))
                                .objections()
                                .stream()
                                .map(objection -> new Problem(
                                        "meter",
                                        "Meter " + meter + " tested "
                                                + Show.number(
                                                        test.errorPercent().abs()) + "% out on " + test.testedOn()
                                                + ". " + objection + ".",
                                        "Set another, or record its new test."))
                                .toList()));
    }
}
