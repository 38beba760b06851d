package org.ratebook.office.applications.rules;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.applications.KnownFactsScreening;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.decision.Verdict;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.MoveIn;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.accounts.Service;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.ServiceListener;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.applications.sql.ApplicationStore;
import org.ratebook.office.collections.ShutOff;
import org.ratebook.office.deposits.Applicant;
import org.ratebook.office.deposits.CreditChecks;
import org.ratebook.office.deposits.CreditDecision;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.settings.Setting;
import org.ratebook.office.platform.settings.Settings;
import org.ratebook.office.projects.ProjectStage;
import org.ratebook.office.projects.Projects;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Applies the rules for applications to a move-in made without one. What the book forbids on the known facts is
 * refused, and what depends on an unanswered question is queued for staff to review.
 */
@Component
@Order(0) // A move that is refused should say why before a fee asks for its value.
record DirectMoveIns(
        ApplicationStore applications,
        Projects projects,
        RuleContexts contexts,
        Services services,
        CreditChecks credit,
        EarlierShutOffs shutOffs,
        Settings settings,
        OfficeClock clock)
        implements ServiceListener {
    static final Setting SETTLE_FIRST = Setting.flag(
            "move-ins.settle-first",
            "Starting service",
            "Refuse a direct move-in that leaves anything to review",
            "Staff must then take an application, unless the customer needs no deposit and nothing is in doubt.",
            false);

    @Bean
    static Setting settleMoveInsFirst() {
        return SETTLE_FIRST;
    }

    @Override
    public void started(Account account, ServiceDetails details, MoveIn move) {
        if (hasBeenJudged(account, move)) {
            return;
        }
        Service service = details.service();
        RuleContext context = contexts.about(details, move.date()).withInputs(move.feeInputs());
        KnownFactsScreening known = KnownFactsScreening.screen(context, move.schedule());
        List<Objection> forbidden = new ArrayList<>(known.forbidden());
        List<String> concerns =
                new ArrayList<>(known.doubts().stream().map(Objection::toString).toList());

        List<Long> own = shutOffs.accountsOf(account.id());
        // Judged no earlier than today, so that dating the move back does not hide the debt.
        LocalDate day = Collections.max(List.of(move.date(), clock.today()));
        for (ShutOff off : shutOffs.unresolved(own, move.book(), service.id())) {
            forbidden.addAll(shutOffs.unmet(off, day));
            concerns.add(EarlierShutOffs.describe(off)
                    + "see that the cause is put right, and to any deposit that restoration calls for");
        }
        new Verdict(forbidden).require();
        shutOffs.atPremises(service, own)
                .forEach(off -> concerns.add(EarlierShutOffs.describe(off)
                        + "it still owes for this address, so check that " + off.name() + " has left"));

        List<String> undecided =
                context.terms().credit() == null ? List.of() : decideCredit(account, service, context, own);
        if (concerns.isEmpty() && undecided.isEmpty()) {
            return;
        }
        if (settings.flag(SETTLE_FIRST)) {
            throw new Refusal(Stream.concat(concerns.stream(), undecided.stream())
                    .map(open -> new Problem("", open + ".", "Take an application instead."))
                    .toList());
        }
        applications.openReview(service, undecided, concerns);
    }

    /** A move-in by an application's connect order, or by a project for unmetered service, is already checked. */
    private boolean hasBeenJudged(Account account, MoveIn move) {
        return applications.ofAccount(account.id()).stream()
                        .anyMatch(application -> application.closedOn() == null
                                && application.orderId() != null
                                && application.book().equals(move.book())
                                && application.address().equals(move.address())
                                && move.schedule().equals(application.schedule()))
                || (move.meter() == null
                        && projects.ofAccount(account.id()).stream()
                                .anyMatch(project -> project.stage() != ProjectStage.QUOTED
                                        && project.stage() != ProjectStage.CANCELLED
                                        && project.book().equals(move.book())
                                        && project.address().equals(move.address())));
    }

    /** Decides credit as an approval would, if the answers suffice. Returns what staff must still decide. */
    private List<String> decideCredit(Account account, Service service, RuleContext context, List<Long> own) {
        Long earlier = own.stream()
                .flatMap(id -> services.ofAccount(id).stream())
                .map(ServiceDetails::service)
                .filter(other -> other.book().equals(service.book()) && other.id() != service.id())
                .max(Comparator.comparing(other -> Objects.requireNonNullElse(other.stopsOn(), LocalDate.MAX)))
                .map(Service::accountId)
                .orElse(null);
        var applicant =
                new Applicant(service.book(), account.accountClass(), service.premisesId(), earlier, context.inputs());
        CreditDecision decision;
        try {
            decision = credit.assess(applicant, context.on());
        } catch (Refusal lacking) {
            return lacking.problems().stream()
                    .map(problem -> "Credit is not decided: " + problem.cause())
                    .toList();
        }
        if (!decision.mayServe().allowed()) {
            return decision.mayServe().objections().stream()
                    .map(ground -> "Credit is not decided: " + ground)
                    .toList();
        }
        Assessment deposit = decision.deposit();
        if (deposit != null && (!KnownFactsScreening.hasCreditAnswers(context) || settings.flag(SETTLE_FIRST))) {
            return List.of("Unless credit is established, a deposit of "
                    + deposit.amount().display() + " is due (" + deposit.clause() + ")");
        }
        credit.decide(account.id(), applicant, "move-in:" + service.id(), context.on());
        return List.of();
    }
}
