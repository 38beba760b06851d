package org.ratebook.office.simulation;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratebook.engine.Money;
import org.ratebook.engine.collections.Circumstance;
import org.ratebook.office.Office;
import org.ratebook.office.collections.Protections;
import org.ratebook.office.disputes.Disputes;
import org.ratebook.office.disputes.NewDispute;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.payments.Method;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.payments.ReversalCause;
import org.ratebook.office.plans.Extensions;
import org.ratebook.office.plans.NewExtension;
import org.ratebook.office.plans.NewPlan;
import org.ratebook.office.plans.PaymentPlans;
import org.springframework.jdbc.core.simple.JdbcClient;

/** What customers do: pay well or badly, bounce checks, dispute, fall ill, and ask for time. */
final class Townspeople {
    private final Office office;
    private final Happenings life;
    private int references;

    Townspeople(Office office, Happenings life) {
        this.office = office;
        this.life = life;
    }

    void receive(Household customer, long bill, Money total, LocalDate due) {
        if (customer.keepingPlan) {
            pay(customer, chargesNotYetSeen(customer), 0);
        } else if (life.chance(10)) {
            life.after(life.between(1, 30), () -> dispute(customer, bill, due));
        } else if (life.chance(customer.diligence)) {
            life.after(life.between(5, 24), () -> payUnreliably(customer, total));
        } else if (life.chance(30)) {
            life.after(life.between(20, 45), () -> payUnreliably(customer, new Money(total.cents() / 2)));
        }
    }

    void whileOverdue(Household customer) {
        LocalDate today = life.today();
        switch (life.between(1, 130)) {
            case 1 -> payInFull(customer);
            case 2, 3 -> signPlan(customer);
            case 4 -> {
                LocalDate until = today.plusDays(life.between(3, 20));
                if (life.attempt(
                                "extension",
                                () -> office.get(Extensions.class)
                                        .grant(customer.accountId, new NewExtension(until, "Asked"), today))
                        && customer.home) {
                    customer.protections.put("it had an extension until " + until, new Household.Span(today, until));
                }
            }
            case 5, 6 -> fallIll(customer);
            default -> {
                // Most days, nothing.
            }
        }
    }

    void payInFull(Household customer) {
        pay(customer, office.get(Balances.class).of(customer.accountId), 0);
    }

    /** Perhaps entered some days after its date, and perhaps returned by the bank. */
    private void payUnreliably(Household customer, Money amount) {
        Payment payment = pay(customer, amount, life.chance(20) ? life.between(1, 4) : 0);
        if (payment != null && life.chance(25)) {
            life.after(life.between(2, 9), () -> {
                if (!customer.keepingPlan) {
                    customer.paymentReturned = life.today();
                    for (int times = life.between(1, 2); times > 0; times--) {
                        life.attempt(
                                "return",
                                () -> office.get(Payments.class)
                                        .reverse(payment.id(), life.today(), ReversalCause.RETURNED, "No funds"));
                    }
                }
            });
        }
    }

    Payment pay(Household customer, Money amount, int daysAgo) {
        if (amount.signum() <= 0) {
            return null;
        }
        Payments payments = office.get(Payments.class);
        NewPayment payment = NewPayment.of(
                "p" + references++, customer.accountId, life.today().minusDays(daysAgo), amount, Method.CARD);
        for (int times = life.chance(20) ? 2 : 1; times > 0; times--) {
            life.attempt("payment", () -> payments.take(payment));
        }
        return payments.find(payment.reference()).orElse(null);
    }

    /** A bill asks for the interest and fees since the last one, as well as its own total. */
    private Money chargesNotYetSeen(Household customer) {
        record Charges(Money sum, long last) {}
        Charges since = office.get(JdbcClient.class)
                .sql("select coalesce(sum(amount), 0) as sum, coalesce(max(id), :seen) as last from ledger_entry"
                        + " where account_id = :account and amount > 0 and id > :seen")
                .param("account", customer.accountId)
                .param("seen", customer.lastChargeSeen)
                .query(Charges.class)
                .single();
        customer.lastChargeSeen = since.last();
        return since.sum();
    }

    private void dispute(Household customer, long bill, LocalDate due) {
        Disputes disputes = office.get(Disputes.class);
        life.attempt("dispute", () -> {
            long id = disputes.raise(
                            customer.accountId, NewDispute.ofBill(bill, life.today(), "Too high", true), life.today())
                    .id();
            int days = life.between(10, 50);
            customer.disputedBillsDue.add(due);
            if (customer.home) {
                customer.protections.put(
                        "dispute " + id + " was open",
                        new Household.Span(life.today(), life.today().plusDays(days - 1)));
            }
            life.after(
                    days, () -> life.attempt("end of dispute", () -> disputes.close(id, life.today(), life.today())));
        });
    }

    private void fallIll(Household customer) {
        LocalDate today = life.today();
        LocalDate through = today.plusDays(life.between(10, 40));
        Runnable certify = () -> Stream.of(
                        Circumstance.MEDICAL_CERTIFICATE, Circumstance.UNABLE_TO_PAY, Circumstance.ACCEPTS_INSTALLMENTS)
                .forEach(kind -> office.get(Protections.class)
                        .add(
                                customer.accountId,
                                new Protections.NewProtection(kind, today, through, null, null, null, null),
                                today));
        if (customer.home && life.attempt("certificate", certify)) {
            customer.protections.put(
                    "a physician's certificate ran through " + through, new Household.Span(today, through));
        }
    }

    /** Half are kept, with each installment and each new bill paid early. The rest lapse at the first installment. */
    private void signPlan(Household customer) {
        int months = 6;
        LocalDate today = life.today();
        LocalDate firstDue = today.plusDays(10);
        Money installment =
                new Money(office.get(Balances.class).of(customer.accountId).cents() / months + months);
        NewPlan plan = new NewPlan("plan" + references++, months, firstDue, true, "The customer");
        if (customer.keepingPlan
                || !life.attempt("plan", () -> office.get(PaymentPlans.class).sign(customer.accountId, plan, today))) {
            return;
        }
        customer.planSigned = today;
        chargesNotYetSeen(customer);
        customer.keepingPlan = life.chance(50);
        LocalDate keptThrough = customer.keepingPlan ? firstDue.plusMonths(months - 1) : firstDue;
        customer.protections.put("a plan was being kept", new Household.Span(today, keptThrough));
        if (customer.keepingPlan) {
            IntStream.range(0, months)
                    .forEach(month -> life.after(1 + 28 * month, () -> pay(customer, installment, 0)));
            life.after((int) ChronoUnit.DAYS.between(today, keptThrough), () -> customer.keepingPlan = false);
        }
    }
}
