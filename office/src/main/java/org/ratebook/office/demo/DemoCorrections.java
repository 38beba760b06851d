package org.ratebook.office.demo;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.ratebook.engine.corrections.MeterCheckRules;
import org.ratebook.office.corrections.BillCorrections;
import org.ratebook.office.corrections.CorrectionQueries;
import org.ratebook.office.corrections.ErrorCause;
import org.ratebook.office.corrections.MeterCheck;
import org.ratebook.office.corrections.MeterCheckResult;
import org.ratebook.office.corrections.MeterChecks;
import org.ratebook.office.corrections.NewCorrection;
import org.ratebook.office.corrections.NewMeterCheck;
import org.ratebook.office.platform.demo.DemoStep;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Leaves meter checks open and done, and corrections in draft, refunded, being repaid, and billed for unauthorized use.
 */
@Component
@Order(510)
record DemoCorrections(FeaturedAccounts featured, MeterChecks checks, BillCorrections corrections) implements DemoStep {

    @Override
    public void onDay(LocalDate day, LocalDate today) {
        switch ((int) ChronoUnit.DAYS.between(day, today)) {
            case 80 -> test("accurate", day);
            case 50 -> post(draft(test("fast", day), day), day);
            case 14 -> post(draft(test("slow", day), day), day);
            case 8 -> post(unauthorized(day), day);
            case 5 -> draft(test("draft", day), day);
            case 3 -> test("uncorrected", day);
            case 2 -> {
                ask("reread", MeterCheckRules.Kind.REREAD, day);
                ask("new", MeterCheckRules.Kind.TEST, day);
            }
            default -> {}
        }
    }

    private MeterCheck ask(String story, MeterCheckRules.Kind kind, LocalDate day) {
        return checks.ask(featured.service(story).id(), NewMeterCheck.of(kind, day), day);
    }

    private MeterCheck test(String story, LocalDate day) {
        return checks.record(
                ask(story, MeterCheckRules.Kind.TEST, day).id(),
                MeterCheckResult.ofTest(day, new BigDecimal(featured.line(story, "error"))),
                day);
    }

    private CorrectionQueries.Details draft(MeterCheck test, LocalDate day) {
        return corrections.draft(
                test.serviceId(),
                new NewCorrection(
                        test.cause(),
                        day,
                        null,
                        null,
                        null,
                        test.errorPercent(),
                        null,
                        null,
                        false,
                        test.result() + ", as a test found.",
                        test.id(),
                        Map.of()),
                day);
    }

    private CorrectionQueries.Details unauthorized(LocalDate day) {
        String story = "unauthorized";
        return corrections.draft(
                featured.service(story).id(),
                new NewCorrection(
                        ErrorCause.UNAUTHORIZED_USE,
                        day,
                        day.minusMonths(5),
                        null,
                        null,
                        new BigDecimal(featured.line(story, "error")),
                        null,
                        null,
                        true,
                        featured.line(story, "says"),
                        null,
                        Map.of("cost", featured.line(story, "cost"))),
                day);
    }

    private void post(CorrectionQueries.Details draft, LocalDate day) {
        corrections.post(draft.correction().id(), draft.worksheet().total(), day);
    }
}
