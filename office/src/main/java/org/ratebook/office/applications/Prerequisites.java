package org.ratebook.office.applications;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.applications.Applicants;
import org.ratebook.engine.applications.Screening;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.Cases;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.engine.decision.Judgement;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.terms.ApplicationTerms;
import org.ratebook.engine.works.Work;
import org.ratebook.office.accounts.AccountLinks;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.collections.ShutOff;
import org.ratebook.office.deposits.Deposit;
import org.ratebook.office.deposits.SecurityDeposits;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.projects.Project;
import org.ratebook.office.projects.Projects;
import org.ratebook.office.projects.Stage;
import org.springframework.stereotype.Component;

/**
 * What must come before connection: the book's own steps, the deposit, the fees, any construction, and what
 * an earlier shut-off still calls for.
 */
@Component
class Prerequisites {
    private final SecurityDeposits deposits;
    private final Balances balances;
    private final Projects projects;
    private final Accounts accounts;
    private final EarlierShutOffs shutOffs;

    Prerequisites(
            SecurityDeposits deposits,
            Balances balances,
            Projects projects,
            Accounts accounts,
            EarlierShutOffs shutOffs) {
        this.deposits = deposits;
        this.balances = balances;
        this.projects = projects;
        this.accounts = accounts;
        this.shutOffs = shutOffs;
    }

    List<Requirement> of(
            Application application,
            Inquiry inquiry,
            Screening screening,
            List<Assessment> fees,
            Map<String, Requirement.Clearance> cleared) {
        ApplicationTerms terms = Applicants.terms(inquiry.book());
        List<Requirement> all = new ArrayList<>();
        screening
                .prerequisites()
                .forEach((id, step) -> all.add(new Requirement(
                        id,
                        step.says(),
                        step.clause(),
                        Judgement.Standing.FAILED,
                        true,
                        step.waivedBy(),
                        List.of(),
                        null,
                        cleared.get(id))));

        List<Deposit> asked = deposits.of(application.accountId()).stream()
                .filter(deposit -> deposit.book().equals(application.book()))
                .filter(deposit -> deposit.outstanding().signum() > 0
                        || application.depositIds().contains(deposit.id()))
                .toList();
        applying(terms.depositFirst(), inquiry)
                .ifPresent(first -> asked.forEach(deposit -> all.add(payment(
                        "deposit:" + deposit.id(),
                        first,
                        deposit.amount(),
                        deposit.outstanding(),
                        "/deposits/" + deposit.id(),
                        cleared))));

        // The fees are charged when service starts, so paying them first leaves that much credit on the account.
        Money total = fees.stream().map(Assessment::amount).reduce(Money.ZERO, Money::plus);
        applying(terms.feesFirst(), inquiry)
                .filter(first -> total.signum() > 0)
                .ifPresent(first -> all.add(payment(
                        "fees:first",
                        first,
                        total,
                        total.plus(balances.of(application.accountId())),
                        AccountLinks.to(application.account()) + "/pay",
                        cleared)));

        projects.ofAccount(application.accountId()).stream()
                .filter(project -> project.book().equals(application.book()))
                .filter(project -> project.stage() != Stage.CANCELLED && project.stage() != Stage.ENDED)
                .filter(project -> Optional.ofNullable(inquiry.book().works().get(project.work()))
                        .filter(Work::connects)
                        .isPresent())
                .forEach(project -> all.add(construction(project, inquiry)));
        List<Long> own = new ArrayList<>(shutOffs.accountsOf(application.accountId()));
        Optional.ofNullable(application.earlierAccount())
                .ifPresent(number -> own.add(accounts.get(number).id()));
        for (ShutOff off : shutOffs.standing(own, application.book(), null)) {
            shutOffs.unmet(off, inquiry.on())
                    .forEach(unmet -> all.add(new Requirement(
                            "shut-off:" + off.id(),
                            unmet.says(),
                            unmet.clause(),
                            Judgement.Standing.FAILED,
                            false,
                            null,
                            List.of(),
                            AccountLinks.to(off.account()) + "/collections",
                            null)));
        }
        return all;
    }

    private Requirement construction(Project project, Inquiry inquiry) {
        List<Objection> unmet = projects.beforeConnection(project.id(), inquiry.on());
        return new Requirement(
                "project:" + project.id(),
                project.name() + " is paid for and built",
                Objects.requireNonNull(inquiry.book().works().get(project.work()))
                        .clause(),
                unmet.isEmpty() ? Judgement.Standing.MET : Judgement.Standing.FAILED,
                false,
                null,
                unmet.stream().map(Objection::toString).toList(),
                "/projects/" + project.id(),
                null);
    }

    private static Optional<ApplicationTerms.Prerequisite> applying(
            ApplicationTerms.@Nullable Prerequisite first, Inquiry inquiry) {
        return Optional.ofNullable(first).filter(it -> Cases.holds(it.when(), inquiry.scope()));
    }

    private static Requirement payment(
            String item,
            ApplicationTerms.Prerequisite first,
            Money amount,
            Money unpaid,
            String href,
            Map<String, Requirement.Clearance> cleared) {
        boolean paid = unpaid.signum() <= 0;
        return new Requirement(
                item,
                first.says() + ", " + amount.display(),
                first.clause(),
                paid ? Judgement.Standing.MET : Judgement.Standing.FAILED,
                false,
                first.waivedBy(),
                paid ? List.of() : List.of(unpaid.display() + " is still to be paid"),
                href,
                cleared.get(item));
    }
}
