package org.ratebook.office.deposits;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.engine.Money;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.platform.Words;
import org.ratebook.office.testing.CreditStory;
import org.springframework.beans.factory.annotation.Autowired;

/** Short ways to ask for, give and look at the account's deposits. */
abstract class DepositStory extends CreditStory {
    @Autowired
    CreditChecks checks;

    @Autowired
    SecurityDeposits deposits;

    @Autowired
    DepositDemands demands;

    /** Answers are written name=value, apart by spaces. */
    static Map<String, String> answers(String answers) {
        return Stream.of(answers.split(" "))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    Deposit ask(String on, String answers) {
        var applicant = new Applicant(
                service.service().book(),
                account.accountClass(),
                service.service().premisesId(),
                null,
                answers(answers));
        return checks.decide(account.id(), applicant, on, day(on)).orElseThrow();
    }

    Deposit give(Deposit deposit, String on, String amount) {
        return deposits.receive(
                deposit.id(),
                NewPayment.of("deposit " + on, account.id(), day(on), Money.of(amount), PaymentMethod.CHECK));
    }

    /** A first deposit, paid in full on the day that it is asked for. */
    Deposit hold(String on, String answers) {
        Deposit deposit = ask(on, answers);
        return give(deposit, on, deposit.amount().toString());
    }

    /** Each as its state and amount, oldest first. */
    List<String> states() {
        return deposits.of(account.id()).stream()
                .map(deposit -> Words.of(deposit.state()) + " " + deposit.amount())
                .toList();
    }

    Deposit newest() {
        List<Deposit> all = deposits.of(account.id());
        return all.get(all.size() - 1);
    }
}
