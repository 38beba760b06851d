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
import org.ratebook.office.corrections.sql.MeterCheckStore;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.web.Show;
import org.springframework.stereotype.Component;

/**
 * Bench tests of meters. A meter whose latest test is outside a book's limit cannot be installed on a service of that
 * book.
 */
@Component
public record BenchTests(MeterCheckStore store, RuleContexts contexts, ActingUser user) implements InstallationRule {

    /** One test. Its error is above zero for a fast meter. */
    public record BenchTest(String meter, LocalDate testedOn, BigDecimal errorPercent) {}

    public BenchTest record(BenchTest test, LocalDate today) {
        DateChecks.requireBetween("testedOn", test.testedOn(), "", LocalDate.MIN, today);
        store.addBenchTest(test, user.name());
        return test;
    }

    @Override
    public void check(ServiceDetails details, String meter, LocalDate on) {
        store.latestBenchTest(meter, on)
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
