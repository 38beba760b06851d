package org.ratebook.office.demo;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratebook.engine.terms.DepositTerms;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.demo.sql.DemoQueries;
import org.ratebook.office.deposits.Applicant;
import org.ratebook.office.deposits.CreditChecks;
import org.ratebook.office.deposits.Deposit;
import org.ratebook.office.deposits.NewSecurity;
import org.ratebook.office.deposits.SecurityDeposits;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.platform.demo.DemoStep;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Some customers give a deposit as the history begins, to earn it back or use it on moving out, and all who move in are
 * asked for one. Close of day brings the deposits that follow late payment.
 */
@Component
@Order(500)
record DemoDeposits(
        DemoQueries queries,
        DemoTown town,
        Accounts accounts,
        TariffLibrary library,
        CreditChecks checks,
        SecurityDeposits deposits)
        implements DemoStep {
    private static final int ONE_IN = 3;
    private static final Map<String, String> ESTIMATES =
            Map.of("highest-bill", "90", "average-bill", "75", "highest-summer-bill", "140");

    @Override
    public void setUp(LocalDate start, LocalDate today) {
        for (DemoService site : town.sites()) {
            if (site.hasRegister() && !site.group.joins() && site.number % ONE_IN == 0) {
                ask(accounts.get(site.account), site.group.book(), start).ifPresent(deposit -> give(deposit, start));
            }
        }
    }

    /** The latest newcomers have not given theirs yet. */
    @Override
    public void onDay(LocalDate day, LocalDate today) {
        for (DemoQueries.Newcomer newcomer : queries.newcomers(day)) {
            Optional<Deposit> asked = ask(accounts.get(newcomer.accountId()), newcomer.book(), day);
            if (day.isBefore(today.minusMonths(2))) {
                asked.ifPresent(deposit -> give(deposit, day));
            }
        }
        if (day.equals(today.minusDays(2))) {
            queries.firstProposedDeposit().ifPresent(id -> deposits.waive(id, "The customer was in hospital", day));
        }
    }

    private Optional<Deposit> ask(Account account, String book, LocalDate day) {
        Map<String, String> estimates = new HashMap<>(ESTIMATES);
        estimates.keySet().retainAll(checks.questions(library.book(book)).keySet());
        return checks.decide(
                account.id(), new Applicant(book, account.accountClass(), null, null, estimates), "demo", day);
    }

    private void give(Deposit deposit, LocalDate day) {
        List<DepositTerms.Security> accepted = deposits.securities(deposit, day);
        if (accepted.isEmpty() || deposit.id() % 2 == 0) {
            String reference = "deposit-" + deposit.id();
            deposits.receive(
                    deposit.id(),
                    NewPayment.of(reference, deposit.accountId(), day, deposit.amount(), PaymentMethod.CHECK));
        } else {
            deposits.secure(
                    deposit.id(),
                    new NewSecurity(accepted.get(0).form(), "Invented Savings Bank, no. " + deposit.id(), null),
                    day);
        }
    }
}
