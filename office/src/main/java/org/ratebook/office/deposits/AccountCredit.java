package org.ratebook.office.deposits;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.credit.CreditRecord;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.deposits.rules.DepositContexts;
import org.ratebook.office.deposits.sql.DepositStore;
import org.springframework.stereotype.Component;

/** Credit for an account that already has service: what its tab and its API routes show and do. */
@Component
public record AccountCredit(
        Accounts accounts,
        CreditChecks checks,
        CreditRecords records,
        StaffMarks marks,
        DepositStore rows,
        RuleContexts contexts,
        DepositContexts sizing) {

    /** @param earlierAccount the number of the customer's earlier account; left out, this account's own record counts */
    public record Check(
            String reference, String book, @Nullable String earlierAccount, Map<String, String> inputs) {}

    public CreditView sheet(Account account, LocalDate day) {
        return new CreditView(
                checks.books(account.id()),
                checks.ratings(account.id(), day),
                rows.of(account.id()),
                checks.decisions(account.id()),
                records.of(account.id(), day).entries().stream()
                        .sorted(Comparator.comparing(CreditRecord.Entry::on).reversed())
                        .toList(),
                marks.of(account.id()));
    }

    public Optional<Deposit> check(Account account, Check check, LocalDate day) {
        ServiceDetails service = service(account, check.book(), day);
        String number = Objects.requireNonNullElse(check.earlierAccount(), account.number());
        Account earlier = accounts.find(number)
                .orElseThrow(() -> new Refusal(new Problem(
                        "earlierAccount",
                        "There is no account " + number + ".",
                        "Check the number, or leave it empty.")));
        Map<String, String> inputs = new HashMap<>(contexts.about(service, day).inputs());
        check.inputs()
                .forEach((name, answer) ->
                        inputs.merge(name, answer, (known, given) -> given.isBlank() ? known : given));
        var applicant = new Applicant(
                check.book(), account.accountClass(), service.service().premisesId(), earlier.id(), inputs);
        return checks.decide(account.id(), applicant, check.reference(), day);
    }

    /** The service's inputs and what past bills at the premises suggest, to fill the form with. */
    public Map<String, String> figures(Account account, String book, LocalDate day) {
        ServiceDetails service = service(account, book, day);
        RuleContext context = contexts.about(service, day);
        return context.withInputs(sizing.atPremises(context, service.service().premisesId()))
                .inputs();
    }

    private ServiceDetails service(Account account, String book, LocalDate day) {
        return sizing.leadService(account.id(), book, day)
                .orElseThrow(() -> new Refusal(new Problem(
                        "book",
                        "Account " + account.number() + " has no service under '" + book + "'.",
                        "Move the customer in first.")));
    }
}
