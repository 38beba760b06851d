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
import org.ratebook.engine.applications.Applicants;
import org.ratebook.engine.applications.Screening;
import org.ratebook.engine.billing.Fees;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.engine.decision.Judgement;
import org.ratebook.engine.terms.Fee;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.deposits.Applicant;
import org.ratebook.office.deposits.CreditChecks;
import org.ratebook.office.deposits.CreditDecision;
import org.ratebook.office.library.Library;
import org.ratebook.office.platform.Words;
import org.springframework.stereotype.Component;

/** Gathers the facts of an application and puts them to its book. It records nothing. */
@Component
public class Appraisals {
    private final ApplicationRows rows;
    private final Library library;
    private final Accounts accounts;
    private final Services services;
    private final CreditChecks credit;
    private final Prerequisites prerequisites;

    Appraisals(
            ApplicationRows rows,
            Library library,
            Accounts accounts,
            Services services,
            CreditChecks credit,
            Prerequisites prerequisites) {
        this.rows = rows;
        this.library = library;
        this.accounts = accounts;
        this.services = services;
        this.credit = credit;
        this.prerequisites = prerequisites;
    }

    /** A closed application is judged as of the day that it closed. */
    public Appraisal of(long id, LocalDate today) {
        Application application = rows.get(id);
        Application.Details details = rows.details(application);
        LocalDate day = Objects.requireNonNullElse(application.closedOn(), today);
        Inquiry inquiry = library.edition(application.book())
                .inquiry(Words.of(application.accountClass()), day)
                .withInputs(details.answers());
        Screening screening = Screening.of(inquiry);
        Map<String, Requirement.Clearance> cleared = rows.clearances(id);
        Map<Long, Application.Apparatus> equipment = rows.equipment(id);

        List<Requirement> limits = new ArrayList<>();
        screening
                .limits()
                .forEach(judged ->
                        limits.add(Requirement.of("limit:" + judged.criterion().holds(), "", judged, cleared)));
        equipment.forEach((number, piece) -> Applicants.judge(inquiry.withInputs(piece.answers()), piece.kind())
                .forEach(judged -> limits.add(Requirement.of(
                        "equipment:" + number + ":" + judged.criterion().holds(),
                        piece.name() + ": ",
                        judged,
                        cleared))));

        List<String> lacking = new ArrayList<>();
        CreditDecision decision = application.status() == Application.Status.RECEIVED
                ? unlessLacking(() -> credit.assess(applicant(application, details), day), lacking)
                        .orElse(null)
                : null;
        List<Assessment> fees = unlessLacking(() -> Fees.on(inquiry, Fee.Occasion.ESTABLISHMENT), lacking)
                .orElse(List.of());
        return new Appraisal(
                application,
                details,
                equipment,
                screening.refusals(),
                choices(inquiry.book(), screening),
                limits,
                screening.advice().stream()
                        .map(advice -> advice.says() + " (" + advice.clause() + ")")
                        .toList(),
                decision,
                fees,
                lacking,
                application.closedOn() == null
                        ? prerequisites.of(application, inquiry, screening, fees, cleared)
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

    private static List<Appraisal.Choice> choices(Book book, Screening screening) {
        List<Appraisal.Choice> choices = new ArrayList<>();
        book.schedules().forEach((id, schedule) -> {
            Judgement judged = screening.schedules().get(id);
            choices.add(
                    judged == null
                            ? new Appraisal.Choice(
                                    id, schedule.name(), "Open to all", schedule.clause(), Judgement.Standing.MET)
                            : new Appraisal.Choice(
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
