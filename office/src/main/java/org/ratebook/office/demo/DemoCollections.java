package org.ratebook.office.demo;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ratebook.engine.collections.Circumstance;
import org.ratebook.engine.terms.ShutOffTerms;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.collections.BadDebts;
import org.ratebook.office.collections.Protections;
import org.ratebook.office.collections.Restorations;
import org.ratebook.office.collections.ShutOff;
import org.ratebook.office.collections.ShutOffs;
import org.ratebook.office.demo.sql.DemoQueries;
import org.ratebook.office.fieldwork.CrewReport;
import org.ratebook.office.fieldwork.FieldOrders;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.payments.ReversalCause;
import org.ratebook.office.platform.demo.DemoStep;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * What staff did about those who stopped paying. Most are left overdue or under notice; one home is protected, one has
 * named a third party, and three businesses are shut off, of which one is back on. One old debt is written off.
 */
@Component
@Order(790)
record DemoCollections(
        DemoQueries queries,
        DemoTown town,
        Accounts accounts,
        Services services,
        Payments payments,
        Protections protections,
        ShutOffs shutOffs,
        Restorations restorations,
        FieldOrders orders,
        BadDebts badDebts)
        implements DemoStep {
    private static final int BUSINESSES_PURSUED = 3;

    @Override
    public void onDay(LocalDate day, LocalDate today) {
        int daysAgo = (int) ChronoUnit.DAYS.between(day, today);
        switch (daysAgo) {
            case 120 -> protect(stopped(true), day);
            case 60 ->
                queries.closedDebts().forEach(account -> badDebts.refer(account, "Invented Recovery Company", day));
            case 20 ->
                queries.closedDebts().stream()
                        .limit(1)
                        .forEach(account -> badDebts.writeOff(account, "The agency could not find the customer", day));
            case 12 -> returnCheck(day);
            default -> {}
        }
        if (daysAgo < 10) {
            List<Long> businesses = stopped(false);
            List<Long> pursued = businesses.subList(businesses.size() - BUSINESSES_PURSUED, businesses.size());
            if (daysAgo > 4) {
                pursued.forEach(account -> shutOff(account, day));
            } else if (daysAgo == 4) {
                pursued.stream()
                        .flatMap(account -> shutOffs.of(account).stream())
                        .findFirst()
                        .ifPresent(off -> restore(off, day));
            }
        }
    }

    private void protect(List<Long> homes, LocalDate day) {
        Stream.of(Circumstance.MEDICAL_CERTIFICATE, Circumstance.UNABLE_TO_PAY, Circumstance.ACCEPTS_INSTALLMENTS)
                .forEach(kind -> protections.add(homes.get(homes.size() - 1), Protections.NewProtection.of(kind), day));
        long elderly = homes.get(homes.size() - 2);
        protections.add(elderly, Protections.NewProtection.of(Circumstance.OVER_65), day);
        String name = town.names().person(700);
        String address = town.names().mailingAddress("PO Box 700");
        var daughter =
                new Protections.NewProtection(Circumstance.THIRD_PARTY, null, null, "A daughter", name, address, null);
        protections.add(elderly, daughter, day);
    }

    private void shutOff(long account, LocalDate day) {
        long service = services.ofAccount(account).get(0).id();
        if (shutOffs.check(service, ShutOffTerms.NON_PAYMENT, day).allowed()) {
            orders.complete(
                    shutOffs.order(service, ShutOffTerms.NON_PAYMENT, day, day).id(), CrewReport.on(day));
        }
    }

    private void restore(ShutOff off, LocalDate day) {
        payments.take(NewPayment.of(
                "restoration-" + off.id(),
                off.accountId(),
                day,
                restorations.quote(off.id(), Map.of(), day).toPay(),
                PaymentMethod.CASH));
        orders.complete(restorations.order(off.id(), Map.of(), day).id(), CrewReport.on(day));
    }

    private void returnCheck(LocalDate day) {
        long check = queries.lastCheckBefore(day.minusDays(3));
        payments.reverse(check, day, ReversalCause.RETURNED, "Insufficient funds");
    }

    private List<Long> stopped(boolean homes) {
        return town.sites().stream()
                .filter(site -> site.habit == PaymentHabit.STOPPED
                        && homes == (site.group.accountClass() == AccountClass.RESIDENTIAL))
                .map(site -> accounts.get(site.account).id())
                .toList();
    }
}
