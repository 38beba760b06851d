package org.ratebook.office.applications.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.applications.ApplicantRules;
import org.ratebook.engine.applications.ApplicantScreening;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.CaseEvaluator;
import org.ratebook.engine.decision.CriterionResult;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.terms.ApplicationTerms;
import org.ratebook.engine.works.WorkType;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.pages.AccountLinks;
import org.ratebook.office.applications.Application;
import org.ratebook.office.applications.ApplicationRequirement;
import org.ratebook.office.collections.ShutOff;
import org.ratebook.office.deposits.Deposit;
import org.ratebook.office.deposits.SecurityDeposits;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.projects.Project;
import org.ratebook.office.projects.ProjectStage;
import org.ratebook.office.projects.Projects;
import org.springframework.stereotype.Component;

/**
 * What must come before connection: the book's own steps, the deposit, the fees, any construction, and what
 * an earlier shut-off still calls for.
 */
@Component
public record Prerequisites(
        SecurityDeposits deposits, Balances balances, Projects projects, Accounts accounts, EarlierShutOffs shutOffs) {

    public List<ApplicationRequirement> of(
            Application application,
            RuleContext context,
            ApplicantScreening screening,
            List<Assessment> fees,
            Map<String, ApplicationRequirement.Clearance> cleared) {
        ApplicationTerms terms = ApplicantRules.terms(context.book());
        List<ApplicationRequirement> all = new ArrayList<>();
        screening
                .prerequisites()
                .forEach((id, step) -> all.add(new ApplicationRequirement(
                        id,
                        step.says(),
                        step.clause(),
                        CriterionResult.Status.FAILED,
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
        applying(terms.depositFirst(), context)
                .ifPresent(first -> asked.forEach(deposit -> all.add(payment(
                        "deposit:" + deposit.id(),
                        first,
                        deposit.amount(),
                        deposit.outstanding(),
                        "/deposits/" + deposit.id(),
                        cleared))));

        // The fees are charged when service starts, so paying them first leaves that much credit on the account.
        Money total = fees.stream().map(Assessment::amount).reduce(Money.ZERO, Money::plus);
        applying(terms.feesFirst(), context)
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
                .filter(project -> project.stage() != ProjectStage.CANCELLED && project.stage() != ProjectStage.ENDED)
                .filter(project -> Optional.ofNullable(context.book().works().get(project.work()))
                        .filter(WorkType::connects)
                        .isPresent())
                .forEach(project -> all.add(construction(project, context)));
        List<Long> own = new ArrayList<>(shutOffs.accountsOf(application.accountId()));
        Optional.ofNullable(application.earlierAccount())
                .ifPresent(number -> own.add(accounts.get(number).id()));
        for (ShutOff off : shutOffs.unresolved(own, application.book(), null)) {
            shutOffs.unmet(off, context.on())
                    .forEach(unmet -> all.add(new ApplicationRequirement(
                            "shut-off:" + off.id(),
                            unmet.says(),
                            unmet.clause(),
                            CriterionResult.Status.FAILED,
                            false,
                            null,
                            List.of(),
                            AccountLinks.to(off.account()) + "/collections",
                            null)));
        }
        return all;
    }

    private ApplicationRequirement construction(Project project, RuleContext context) {
        List<Objection> unmet = projects.beforeConnection(project.id(), context.on());
        return new ApplicationRequirement(
                "project:" + project.id(),
                project.name() + " is paid for and built",
                Objects.requireNonNull(context.book().works().get(project.work()))
                        .clause(),
                unmet.isEmpty() ? CriterionResult.Status.MET : CriterionResult.Status.FAILED,
                false,
                null,
                unmet.stream().map(Objection::toString).toList(),
                "/projects/" + project.id(),
                null);
    }

    private static Optional<ApplicationTerms.Prerequisite> applying(
            ApplicationTerms.@Nullable Prerequisite first, RuleContext context) {
        return Optional.ofNullable(first).filter(it -> CaseEvaluator.holds(it.when(), context.scope()));
    }

    private static ApplicationRequirement payment(
            String item,
            ApplicationTerms.Prerequisite first,
            Money amount,
            Money unpaid,
            String href,
            Map<String, ApplicationRequirement.Clearance> cleared) {
        boolean paid = unpaid.signum() <= 0;
        return new ApplicationRequirement(
                item,
                first.says() + ", " + amount.display(),
                first.clause(),
                paid ? CriterionResult.Status.MET : CriterionResult.Status.FAILED,
                false,
                first.waivedBy(),
                paid ? List.of() : List.of(unpaid.display() + " is still to be paid"),
                href,
                cleared.get(item));
    }
}
