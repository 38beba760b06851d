package org.ratebook.engine.account;

import java.time.LocalDate;
import java.util.function.Predicate;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.Event.Credit;
import org.ratebook.engine.terms.ChargeKind;
import org.ratebook.engine.terms.RestorationTerms;

/**
 * The arrears and payments that determine what must be paid to restore service after a shut-off.
 *
 * @param arrears the service's arrears before any payment since the shut-off, so that a required percentage stays fixed
 * @param paid all the payments and credits since, wherever they were applied
 */
public record RestorationAmounts(Money arrears, Money paid) {

    /** @param lastEntry the account's last entry before the shut-off */
    public static RestorationAmounts of(
            AccountHistory history, long service, LocalDate shutOffOn, long lastEntry, LocalDate day) {
        Predicate<Event> since = event -> event instanceof Credit credit && credit.entered() > lastEntry;
        Money paid = history.all(Credit.class).stream()
                .filter(credit -> since.test(credit) && credit.kind() != Credit.Kind.WRITE_OFF)
                .filter(credit -> !credit.date().isAfter(day) && history.isInForce(credit.key(), LocalDate.MAX))
                .map(Credit::amount)
                .reduce(Money.ZERO, Money::plus);
        // Time to pay that was given afterwards is one of the terms of restoration, and does not lower the arrears.
        AccountHistory unarranged = history.without(event -> (event instanceof Event.Plan plan
                        && !plan.repayment()
                        && !plan.signed().isBefore(shutOffOn))
                || (event instanceof Event.Extension extension
                        && !extension.granted().isBefore(shutOffOn)));
        RestorationTerms terms = history.service(service).book().terms().restoration();
        boolean lateCharges = terms != null && terms.lateChargesFirst();
        Predicate<OpenItem> inArrears = item -> item.service() == service
                && (item.isPastDue(day) || (lateCharges && item.charge().kind() == ChargeKind.LATE_CHARGE))
                && !item.withheld();
        Money now = unarranged.inHindsight(day).unpaid(inArrears);
        return new RestorationAmounts(
                unarranged.without(since).inHindsight(day).unpaid(inArrears).min(now.plus(paid)), paid);
    }
}
