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
import org.ratebook.office.deposits.sql.CreditStore;
import org.ratebook.office.deposits.sql.DepositStore;
import org.springframework.stereotype.Component;

/** Credit checks and the credit summary of an existing account, shared by its Credit tab and the API. */
@Component
public record AccountCredit(
        Accounts accounts,
        CreditChecks checks,
        CreditRecords records,
        CreditStore credit,
        DepositStore store,
        RuleContexts contexts,
        DepositContexts sizing) {

    /** @param earlierAccount the number of the customer's earlier account; null to use this account's record */
    public record Check(
            String reference, String book, @Nullable String earlierAccount, Map<String, String> inputs) {}

    public CreditView view(Account account, LocalDate day) {
        return new CreditView(
                checks.books(account.id()),
                checks.ratings(account.id(), day),
                store.of(account.id()),
                credit.decisions(account.id()),
                records.of(account.id(), day).entries().stream()
                        .sorted(Comparator.comparing(CreditRecord.Entry::on).reversed())
                        .toList(),
                credit.marks(account.id()));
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
