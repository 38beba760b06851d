package org.ratebook.office.demo;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.ratebook.engine.corrections.MeterChecks;
import org.ratebook.office.corrections.BillCorrections;
import org.ratebook.office.corrections.Cause;
import org.ratebook.office.corrections.CheckResult;
import org.ratebook.office.corrections.CorrectionFiles;
import org.ratebook.office.corrections.MeterCheck;
import org.ratebook.office.corrections.MeterTests;
import org.ratebook.office.corrections.NewCheck;
import org.ratebook.office.corrections.NewCorrection;
import org.ratebook.office.platform.demo.DemoStep;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Leaves meter checks open and done, and corrections in draft, refunded, being repaid, and billed for unauthorized use. */
@Component
@Order(510)
class DemoCorrections implements DemoStep {
    private final ReviewCast cast;
    private final MeterTests tests;
    private final BillCorrections corrections;

    DemoCorrections(ReviewCast cast, MeterTests tests, BillCorrections corrections) {
        this.cast = cast;
        this.tests = tests;
        this.corrections = corrections;
    }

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
                ask("reread", MeterChecks.Kind.REREAD, day);
                ask("new", MeterChecks.Kind.TEST, day);
            }
            default -> {}
        }
    }

    private MeterCheck ask(String part, MeterChecks.Kind kind, LocalDate day) {
        return tests.ask(cast.service(part).id(), NewCheck.of(kind, day), day);
    }

    private MeterCheck test(String part, LocalDate day) {
        return tests.record(
                ask(part, MeterChecks.Kind.TEST, day).id(),
                CheckResult.ofTest(day, new BigDecimal(cast.line(part, "error"))),
                day);
    }

    private CorrectionFiles.Folder draft(MeterCheck test, LocalDate day) {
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

    private CorrectionFiles.Folder unauthorized(LocalDate day) {
        String part = "unauthorized";
        return corrections.draft(
                cast.service(part).id(),
                new NewCorrection(
                        Cause.UNAUTHORIZED_USE,
                        day,
                        day.minusMonths(5),
                        null,
                        null,
                        new BigDecimal(cast.line(part, "error")),
                        null,
                        null,
                        true,
                        cast.line(part, "says"),
                        null,
                        Map.of("cost", cast.line(part, "cost"))),
                day);
    }

    private void post(CorrectionFiles.Folder draft, LocalDate day) {
        corrections.post(draft.correction().id(), draft.worksheet().total(), day);
    }
}
