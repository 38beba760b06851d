package org.ratebook.office.supply;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.engine.formula.Outcome;
import org.ratebook.engine.supply.Apportionment;
import org.ratebook.engine.terms.CurtailmentTerms;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Inquiries;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.collections.Findings;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.library.Edition;
import org.ratebook.office.library.Library;
import org.ratebook.office.platform.database.Locks;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Records that a customer did not curtail. Where the book charges for it, that is owed when service is restored. */
@Component
class CurtailmentViolations {
    private final JdbcClient jdbc;
    private final Curtailments curtailments;
    private final Library library;
    private final Accounts accounts;
    private final Services services;
    private final Locks locks;
    private final Findings findings;

    CurtailmentViolations(
            JdbcClient jdbc,
            Curtailments curtailments,
            Library library,
            Accounts accounts,
            Services services,
            Locks locks,
            Findings findings) {
        this.jdbc = jdbc;
        this.curtailments = curtailments;
        this.library = library;
        this.accounts = accounts;
        this.services = services;
        this.locks = locks;
        this.findings = findings;
    }

    /** What staff found. */
    record Found(LocalDate date, String reason) {}

    /**
     * A violation on record.
     *
     * @param number which of the account's violations it is, over all curtailments
     * @param charge what restoring service would cost; null if the book sets no charge, or bars restoring it
     */
    record Violation(int number, @Nullable Money charge, String consequence) {}

    @Transactional
    public Violation record(long curtailmentId, long serviceId, Found found, LocalDate today) {
        locks.hold("curtailments");
        Curtailment curtailment = curtailments.get(curtailmentId);
        Curtailment.Share share = curtailments.share(curtailmentId, serviceId);
        Edition edition = library.edition(curtailment.book());
        CurtailmentTerms terms = Apportionment.terms(edition.book());
        new MoneyChecks()
                .notAfter(found.date(), today)
                .reason(found.reason())
                .require(
                        curtailment.covers(found.date()),
                        "date",
                        "The curtailment did not cover that day.",
                        "Check the day.")
                .require(share.cut(), "", "This service was not asked to use less.", "")
                .require(
                        !share.cut()
                                || (share.notifiedOn() != null
                                        && !share.notifiedOn().isAfter(found.date())),
                        "",
                        "The customer had not been told by then (" + terms.clause() + ").",
                        "Give notice first.")
                .refuseIfAny();
        Account account = accounts.get(share.account());
        int added = jdbc.sql("insert into curtailment_violation values (?, ?, ?, ?, ?) on conflict do nothing")
                .params(curtailmentId, serviceId, account.id(), found.date(), found.reason())
                .update();
        if (added == 0) {
            throw new Refusal("A violation is already on record for that day.", "");
        }
        accounts.log(account.id(), "Recorded a violation of curtailment " + curtailmentId + ": " + found.reason());
        if (terms.violationGround() != null) {
            findings.record(new Findings.NewFinding(serviceId, terms.violationGround(), found.reason()), found.date());
        }
        return consequence(
                Inquiries.about(edition, account.accountClass(), services.get(serviceId), found.date()),
                terms,
                share.violations() + 1);
    }

    private static Violation consequence(Inquiry inquiry, CurtailmentTerms terms, int number) {
        if (terms.violationCharge() == null) {
            return new Violation(number, null, "The book sets no charge for it.");
        }
        Outcome outcome = inquiry.scope().with("violation", number).run(terms.violationCharge());
        String cost = outcome.money()
                .map(charge -> "restoring it costs " + charge.display())
                .orElse("it may not be restored");
        return new Violation(
                number,
                outcome.money().orElse(null),
                "If service is shut off, " + cost + " (" + outcome.clause() + ").");
    }
}
