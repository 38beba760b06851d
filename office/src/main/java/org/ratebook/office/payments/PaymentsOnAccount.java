package org.ratebook.office.payments;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.AccountAction;
import org.ratebook.office.accounts.AccountEvent;
import org.ratebook.office.accounts.AccountExtension;
import org.ratebook.office.accounts.AccountFact;
import org.ratebook.office.accounts.AccountLinks;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.platform.web.Tone;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Payments on the account page. */
@Component
@Order(20)
class PaymentsOnAccount implements AccountExtension {
    private final Payments payments;
    private final Balances balances;

    PaymentsOnAccount(Payments payments, Balances balances) {
        this.payments = payments;
        this.balances = balances;
    }

    @Override
    public List<AccountFact> facts(Account account, LocalDate today) {
        return payments.of(account.id(), Paging.first(Paging.USUAL_SIZE)).items().stream()
                .filter(payment -> payment.reversedOn() == null)
                .limit(1)
                .map(payment -> new AccountFact(
                        "Last paid " + Show.date(payment.date()),
                        Show.money(payment.amount()),
                        Tone.PLAIN,
                        "/payments/" + payment.id()))
                .toList();
    }

    @Override
    public List<AccountAction> actions(Account account) {
        AccountAction pay =
                new AccountAction("Take a payment", AccountLinks.to(account, "pay"), Permission.TAKE_PAYMENTS);
        AccountAction refund = new AccountAction("Refund", AccountLinks.to(account, "refund"), Permission.APPROVE);
        return balances.of(account.id()).signum() < 0 ? List.of(pay, refund) : List.of(pay);
    }

    @Override
    public List<AccountEvent> events(Account account, int limit) {
        List<AccountEvent> events = new ArrayList<>();
        for (Payment payment : payments.lastChanged(account.id(), limit)) {
            String href = "/payments/" + payment.id();
            String receipt = payment.method().label() + ", receipt " + payment.id();
            Money amount = payment.heldIn() == null ? payment.amount() : null;
            if (payment.reversedOn() != null && payment.reversalCause() != null) {
                String why = payment.reversalCause().label() + ": " + payment.reversalReason();
                events.add(new AccountEvent(payment.reversedOn(), "Payment reversed", why, amount, href));
            }
            events.add(
                    amount == null
                            ? new AccountEvent(
                                    payment.date(), Show.money(payment.amount()) + " held aside", receipt, null, href)
                            : new AccountEvent(payment.date(), "Payment", receipt, amount.negated(), href));
        }
        return events;
    }
}
