package org.ratebook.office.payments.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.Problem;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentRule;

/**
 * Payments divided into those that are new and those with objections. The rest repeat an earlier payment and need
 * nothing.
 *
 * @param objections by position in the list that was screened
 */
public record PaymentScreening(List<NewPayment> fresh, Map<Integer, List<Problem>> objections) {

    public static PaymentScreening of(List<NewPayment> payments, List<Payment> earlier, List<PaymentRule> rules) {
        Map<String, NewPayment> firsts = new HashMap<>();
        earlier.forEach(payment -> firsts.put(payment.reference(), payment.asTaken()));
        Map<NewPayment, Integer> fresh = new LinkedHashMap<>();
        Map<Integer, List<Problem>> objections = new LinkedHashMap<>();
        for (int position = 0; position < payments.size(); position++) {
            NewPayment payment = payments.get(position);
            List<Problem> faults = payment.faults();
            NewPayment first = firsts.get(payment.reference());
            if (!faults.isEmpty()) {
                objections.put(position, faults);
            } else if (first == null) {
                firsts.put(payment.reference(), payment);
                fresh.put(payment, position);
            } else if (!payment.repeats(first)) {
                objections.put(position, List.of(conflict(payment, first)));
            }
        }
        for (PaymentRule rule : rules) {
            rule.objections(List.copyOf(fresh.keySet()))
                    .forEach((payment, problem) -> objections
                            .computeIfAbsent(fresh.get(payment), position -> new ArrayList<>())
                            .add(problem));
        }
        fresh.values().removeIf(objections::containsKey);
        return new PaymentScreening(List.copyOf(fresh.keySet()), objections);
    }

    private static Problem conflict(NewPayment payment, NewPayment first) {
        String whose = first.accountId() == payment.accountId() ? "this" : "another";
        return new Problem(
                "",
                "The id %s already belongs to a different payment: %s, %s, on %s, to %s account."
                        .formatted(
                                first.reference(),
                                first.amount(),
                                first.method().label(),
                                first.date(),
                                whose),
                "Give each payment its own id. If the first was wrong, reverse it and use a new id.");
    }
}
