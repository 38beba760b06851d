package org.ratebook.office.payments.pages;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.TimelineEntry;
import org.ratebook.office.accounts.pages.AccountAction;
import org.ratebook.office.accounts.pages.AccountExtension;
import org.ratebook.office.accounts.pages.AccountLinks;
import org.ratebook.office.accounts.pages.HeaderFigure;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.sql.PaymentStore;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.platform.web.Tone;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Payments on the account page. */
@Component
@Order(20)
record PaymentsOnAccount(PaymentStore payments, Balances balances) implements AccountExtension {

    @Override
    public List<HeaderFigure> figures(Account account, LocalDate today) {
        return payments.ofAccount(account.id(), Paging.first(Paging.USUAL_SIZE)).items().stream()
                .filter(payment -> payment.reversedOn() == null)
                .limit(1)
                .map(payment -> new HeaderFigure(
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
    public List<TimelineEntry> events(Account account, int limit) {
        List<TimelineEntry> events = new ArrayList<>();
        for (Payment payment : payments.lastChanged(account.id(), limit)) {
            String href = "/payments/" + payment.id();
            String receipt = payment.method().label() + ", receipt " + payment.id();
            Money amount = payment.heldIn() == null ? payment.amount() : null;
            if (payment.reversedOn() != null && payment.reversalCause() != null) {
                String why = payment.reversalCause().label() + ": " + payment.reversalReason();
                events.add(new TimelineEntry(payment.reversedOn(), "Payment reversed", why, amount, href));
            }
            events.add(
                    amount == null
                            ? new TimelineEntry(
                                    payment.date(), Show.money(payment.amount()) + " held aside", receipt, null, href)
                            : new TimelineEntry(payment.date(), "Payment", receipt, amount.negated(), href));
        }
        return events;
    }
}
