package org.ratebook.office.supply;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.formula.Outcome;
import org.ratebook.engine.supply.CurtailmentAllocation;
import org.ratebook.engine.terms.CurtailmentTerms;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.collections.Violations;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.database.Locks;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.tariffs.Edition;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Records that a customer did not curtail. Where the book charges for it, that is owed when service is restored. */
@Component
public class CurtailmentViolations {
    private final SqlClient jdbc;
    private final Curtailments curtailments;
    private final TariffLibrary library;
    private final Accounts accounts;
    private final Services services;
    private final Locks locks;
    private final Violations violations;

    CurtailmentViolations(
            SqlClient jdbc,
            Curtailments curtailments,
            TariffLibrary library,
            Accounts accounts,
            Services services,
            Locks locks,
            Violations violations) {
        this.jdbc = jdbc;
        this.curtailments = curtailments;
        this.library = library;
        this.accounts = accounts;
        this.services = services;
        this.locks = locks;
        this.violations = violations;
    }

    /** What staff found. */
    public record Found(LocalDate date, String reason) {}

    /**
     * A violation on record.
     *
     * @param number which of the account's violations it is, over all curtailments
     * @param charge what restoring service would cost; null if the book sets no charge, or bars restoring it
     */
    public record Violation(int number, @Nullable Money charge, String consequence) {}

    @Transactional
    public Violation record(long curtailmentId, long serviceId, Found found, LocalDate today) {
        locks.hold("curtailments");
        Curtailment curtailment = curtailments.get(curtailmentId);
        Curtailment.Share share = curtailments.share(curtailmentId, serviceId);
        Edition edition = library.edition(curtailment.book());
        CurtailmentTerms terms = CurtailmentAllocation.terms(edition.book());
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
        int added = jdbc.update(
                "insert into curtailment_violation values (?, ?, ?, ?, ?) on conflict do nothing",
                curtailmentId,
                serviceId,
                account.id(),
                found.date(),
                found.reason());
        if (added == 0) {
            throw new Refusal("A violation is already on record for that day.", "");
        }
        accounts.log(account.id(), "Recorded a violation of curtailment " + curtailmentId + ": " + found.reason());
        if (terms.violationGround() != null) {
            violations.record(
                    new Violations.NewFinding(serviceId, terms.violationGround(), found.reason()), found.date());
        }
        return consequence(
                RuleContexts.about(edition, account.accountClass(), services.get(serviceId), found.date()),
                terms,
                share.violations() + 1);
    }

    private static Violation consequence(RuleContext context, CurtailmentTerms terms, int number) {
        if (terms.violationCharge() == null) {
            return new Violation(number, null, "The book sets no charge for it.");
        }
        Outcome outcome = context.scope().with("violation", number).run(terms.violationCharge());
        String cost = outcome.money()
                .map(charge -> "restoring it costs " + charge.display())
                .orElse("it may not be restored");
        return new Violation(
                number,
                outcome.money().orElse(null),
                "If service is shut off, " + cost + " (" + outcome.clause() + ").");
    }
}
