package org.ratebook.office.applications;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.applications.ApplicantRules;
import org.ratebook.engine.applications.ApplicantScreening;
import org.ratebook.engine.billing.Fees;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.CriterionResult;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.terms.Fee;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.applications.rules.Prerequisites;
import org.ratebook.office.applications.sql.ApplicationStore;
import org.ratebook.office.deposits.Applicant;
import org.ratebook.office.deposits.CreditChecks;
import org.ratebook.office.deposits.CreditDecision;
import org.ratebook.office.platform.Words;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;

/** Loads an application's facts and checks them against its book. Changes nothing. */
@Component
public record ApplicationAssessments(
        ApplicationStore store,
        TariffLibrary library,
        Accounts accounts,
        Services services,
        CreditChecks credit,
        Prerequisites prerequisites) {

    /** A closed application is judged as of the day that it closed. */
    public ApplicationAssessment of(long id, LocalDate today) {
        Application application = store.get(id);
        Application.Details details = store.details(application);
        LocalDate day = Objects.requireNonNullElse(application.closedOn(), today);
        RuleContext context = library.edition(application.book())
                .context(Words.of(application.accountClass()), day)
                .withInputs(details.answers());
        ApplicantScreening screening = ApplicantScreening.of(context);
        Map<String, ApplicationRequirement.Clearance> cleared = store.clearances(id);
        Map<Long, Application.Apparatus> equipment = store.equipment(id);

        List<ApplicationRequirement> limits = new ArrayList<>();
        screening
                .limits()
                .forEach(judged -> limits.add(
                        ApplicationRequirement.of("limit:" + judged.criterion().holds(), "", judged, cleared)));
        equipment.forEach((number, piece) -> ApplicantRules.judge(context.withInputs(piece.answers()), piece.kind())
                .forEach(judged -> limits.add(ApplicationRequirement.of(
                        "equipment:" + number + ":" + judged.criterion().holds(),
                        piece.name() + ": ",
                        judged,
                        cleared))));

        List<String> lacking = new ArrayList<>();
        CreditDecision decision = application.status() == Application.Status.RECEIVED
                ? unlessLacking(() -> credit.assess(applicant(application, details), day), lacking)
                        .orElse(null)
                : null;
        List<Assessment> fees = unlessLacking(() -> Fees.on(context, Fee.Occasion.ESTABLISHMENT), lacking)
                .orElse(List.of());
        return new ApplicationAssessment(
                application,
                details,
                equipment,
                screening.refusals(),
                choices(context.book(), screening),
                limits,
                screening.advice().stream()
                        .map(advice -> advice.says() + " (" + advice.clause() + ")")
                        .toList(),
                decision,
                fees,
                lacking,
                application.closedOn() == null
                        ? prerequisites.of(application, context, screening, fees, cleared)
                        : List.of());
    }

    Applicant applicant(Application application, Application.Details details) {
        return new Applicant(
                application.book(),
                application.accountClass(),
                services.premisesAt(application.address()).orElse(null),
                application.earlierAccount() == null
                        ? null
                        : accounts.get(application.earlierAccount()).id(),
                details.answers());
    }

    private static List<ApplicationAssessment.Choice> choices(Book book, ApplicantScreening screening) {
        List<ApplicationAssessment.Choice> choices = new ArrayList<>();
        book.schedules().forEach((id, schedule) -> {
            CriterionResult judged = screening.schedules().get(id);
            choices.add(
                    judged == null
                            ? new ApplicationAssessment.Choice(
                                    id, schedule.name(), "Open to all", schedule.clause(), CriterionResult.Status.MET)
                            : new ApplicationAssessment.Choice(
                                    id,
                                    schedule.name(),
                                    judged.criterion().says(),
                                    judged.criterion().clause(),
                                    judged.standing()));
        });
        choices.sort(Comparator.comparing(choice -> !choice.qualifies()));
        return choices;
    }

    private static <T> Optional<T> unlessLacking(Supplier<T> work, List<String> lacking) {
        try {
            return Optional.of(work.get());
        } catch (Refusal refusal) {
            refusal.problems().forEach(problem -> lacking.add(problem.cause()));
            return Optional.empty();
        }
    }
}
