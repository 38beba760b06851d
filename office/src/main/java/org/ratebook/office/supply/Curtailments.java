package org.ratebook.office.supply;

import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Names;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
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
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.Locks;
import org.ratebook.office.supply.sql.CurtailmentStore;
import org.ratebook.office.tariffs.Edition;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Declares and ends curtailments, and records notices to customers and their violations. */
@Component
public class Curtailments {
    private final TariffLibrary library;
    private final Accounts accounts;
    private final CurtailmentStore store;
    private final Locks locks;
    private final ChangeLog log;
    private final Services services;
    private final Violations violations;

    Curtailments(
            TariffLibrary library,
            Accounts accounts,
            CurtailmentStore store,
            Locks locks,
            ChangeLog log,
            Services services,
            Violations violations) {
        this.library = library;
        this.accounts = accounts;
        this.store = store;
        this.locks = locks;
        this.log = log;
        this.services = services;
        this.violations = violations;
    }

    /** A notice given to one service or, if none is named, to all that must cut and have not been notified. */
    public record NoticeGiven(
            LocalDate date, String by, @Nullable Long serviceId) {}

    public record Ending(LocalDate lastDay) {}

    /** A violation that staff found. */
    public record Found(LocalDate date, String reason) {}

    /**
     * A violation on record.
     *
     * @param number the violation's place in the account's count, over all curtailments
     * @param charge what restoring service would cost; null if the book sets no charge, or bars restoring it
     */
    public record Violation(int number, @Nullable Money charge, String consequence) {}

    /** Fixes each service's share. If the supply changes, staff end the curtailment and declare another. */
    @Transactional
    public Curtailment declare(Curtailment.Request request) {
        locks.hold("curtailments");
        Book book = library.book(request.book());
        CurtailmentTerms terms = CurtailmentAllocation.terms(book);
        Map<String, Long> first = accounts.ids(request.servedFirst());
        MoneyChecks checks = new MoneyChecks()
                .reason(request.reason())
                .require(
                        request.available().signum() >= 0,
                        "available",
                        "The supply is below zero.",
                        "Give zero or more.")
                .require(
                        request.lastDay() == null || !request.lastDay().isBefore(request.startsOn()),
                        "lastDay",
                        "It would end before it began.",
                        "Give a later day, or none.");
        request.servedFirst()
                .forEach(number -> checks.require(
                        first.containsKey(number),
                        "servedFirst",
                        "There is no account " + number + ".",
                        "Check the number."));
        checks.refuseIfAny();
        store.overlapping(book.id(), request.startsOn(), request.lastDay()).ifPresent(other -> {
            throw new Refusal("Curtailment " + other + " covers some of those days.", "End it first.");
        });
        Curtailment curtailment = store.get(store.add(book.id(), request, terms));
        store.allot(
                curtailment,
                library.edition(book.id()),
                first.values().stream().mapToLong(Long::longValue).toArray());
        log.record("curtailment", Long.toString(curtailment.id()), "Declared: " + request.reason());
        return curtailment;
    }

    /** Returns the number of services that were newly notified. */
    @Transactional
    public int recordNotice(long id, NoticeGiven notice, LocalDate today) {
        CurtailmentTerms terms =
                CurtailmentAllocation.terms(library.book(store.get(id).book()));
        new MoneyChecks()
                .notAfter(notice.date(), today)
                .require(
                        terms.noticeBy().contains(notice.by()),
                        "by",
                        "Notice is not given in that way (" + terms.clause() + ").",
                        Names.suggest(notice.by(), terms.noticeBy()))
                .refuseIfAny();
        if (notice.serviceId() != null) {
            store.share(id, notice.serviceId());
        }
        int notified = store.markNotified(id, notice);
        log.record(
                "curtailment", Long.toString(id), "Recorded " + Words.count(notified, "notice") + " by " + notice.by());
        return notified;
    }

    @Transactional
    public Curtailment end(long id, LocalDate lastDay) {
        locks.hold("curtailments");
        Curtailment curtailment = store.get(id);
        boolean violatedLater = store.hasViolationAfter(id, lastDay);
        new MoneyChecks()
                .require(
                        curtailment.covers(lastDay),
                        "lastDay",
                        "That is not one of its days.",
                        "To go on longer, declare another.")
                .require(!violatedLater, "lastDay", "A violation is on record after that day.", "Give a later day.")
                .refuseIfAny();
        store.end(id, lastDay);
        log.record("curtailment", Long.toString(id), "Ended after " + lastDay);
        return store.get(id);
    }

    /** Records that a customer did not curtail. Any charge for the violation is owed when service is restored. */
    @Transactional
    public Violation recordViolation(long curtailmentId, long serviceId, Found found, LocalDate today) {
        locks.hold("curtailments");
        Curtailment curtailment = store.get(curtailmentId);
        Curtailment.Share share = store.share(curtailmentId, serviceId);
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
        if (!store.addViolation(share, account.id(), found)) {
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
