package org.ratebook.office.corrections;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import org.ratebook.engine.corrections.MeterCheckRules;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.corrections.files.CorrectionLetters;
import org.ratebook.office.corrections.sql.CorrectionStore;
import org.ratebook.office.testing.BilledTownTest;
import org.springframework.beans.factory.annotation.Autowired;

/** Short ways to test a meter and to correct its bills. */
abstract class CorrectionTest extends BilledTownTest {
    @Autowired
    BillCorrections corrections;

    @Autowired
    CorrectionStore store;

    @Autowired
    MeterChecks tests;

    @Autowired
    CorrectionLetters letters;

    /** An error, told a fact at a time. */
    final class Fault {
        private final ServiceDetails service;
        private final ErrorCause cause;
        private final LocalDate found;
        private LocalDate since;
        private LocalDate until;
        private BigDecimal percent;
        private BigDecimal daily;
        private String meter;
        private NewCorrection.Billing billing;
        private boolean byCustomer;
        private Map<String, String> costs = Map.of();

        Fault(ServiceDetails service, ErrorCause cause, String found) {
            this.service = service;
            this.cause = cause;
            this.found = day(found);
        }

        Fault since(String date) {
            since = day(date);
            return this;
        }

        Fault until(String date) {
            until = day(date);
            return this;
        }

        Fault percent(String error) {
            percent = new BigDecimal(error);
            return this;
        }

        Fault daily(String use) {
            daily = new BigDecimal(use);
            return this;
        }

        Fault meter(String number) {
            meter = number;
            return this;
        }

        Fault billing(NewCorrection.Billing right) {
            billing = right;
            return this;
        }

        Fault useTimes(String factor) {
            return billing(new NewCorrection.Billing(null, false, false, new BigDecimal(factor)));
        }

        Fault byCustomer() {
            byCustomer = true;
            return this;
        }

        Fault cost(String input, String amount) {
            costs = Map.of(input, amount);
            return this;
        }

        CorrectionQueries.Details draft() {
            return corrections.draft(
                    service.id(),
                    new NewCorrection(
                            cause,
                            found,
                            since,
                            until,
                            meter,
                            percent,
                            daily,
                            billing,
                            byCustomer,
                            "It was wrong.",
                            null,
                            costs),
                    today(found.toString()));
        }

        String total() {
            return draft().worksheet().total().toString();
        }

        CorrectionQueries.Details post() {
            return CorrectionTest.this.post(draft());
        }
    }

    Fault fault(ServiceDetails service, ErrorCause cause, String found) {
        return new Fault(service, cause, found);
    }

    CorrectionQueries.Details post(CorrectionQueries.Details draft) {
        return corrections.post(draft.correction().id(), draft.worksheet().total(), clock.today());
    }

    MeterCheck ask(ServiceDetails service, MeterCheckRules.Kind kind, String on) {
        return tests.ask(service.id(), request(service, kind, on), today(on));
    }

    MeterCheck test(ServiceDetails service, String on, String errorPercent) {
        return tests.record(
                ask(service, MeterCheckRules.Kind.TEST, on).id(),
                MeterCheckResult.ofTest(day(on), new BigDecimal(errorPercent)),
                day(on));
    }

    /** What a test asked for on a day would cost; null for nothing. */
    String testFee(ServiceDetails service, String on) {
        Assessment fee = tests.quote(service.id(), request(service, MeterCheckRules.Kind.TEST, on))
                .fee();
        return fee == null ? null : fee.amount().toString();
    }

    private static NewMeterCheck request(ServiceDetails service, MeterCheckRules.Kind kind, String on) {
        boolean atCost = service.service().book().startsWith("victorville");
        return new NewMeterCheck(
                kind, day(on), null, false, null, atCost ? Map.of("time-and-material", "85") : Map.of());
    }
}
