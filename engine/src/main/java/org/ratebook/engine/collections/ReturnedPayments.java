package org.ratebook.engine.collections;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.billing.Fees;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.decision.Verdict;
import org.ratebook.engine.terms.Fee;
import org.ratebook.engine.terms.ReturnedPaymentTerms;

/** The fees and payment restrictions after a returned payment. Separate calls, so a fee error cannot hide a ban. */
public final class ReturnedPayments {

    private ReturnedPayments() {}

    /** The fees for a payment that came back on the context's date, after {@code earlierReturns} others. */
    public static List<Assessment> fees(RuleContext returned, int earlierReturns) {
        String input = "earlier-returns";
        return Fees.on(
                returned.book().inputs().containsKey(input)
                        ? returned.withInputs(Map.of(input, Integer.toString(earlierReturns)))
                        : returned,
                Fee.Occasion.RETURNED_PAYMENT);
    }

    /**
     * May a payment be taken by this method on the context's date?
     *
     * @param returns the days on which the account's payments came back
     */
    public static Verdict mayPayBy(RuleContext context, String method, List<LocalDate> returns) {
        ReturnedPaymentTerms terms = context.terms().returnedPayments();
        ReturnedPaymentTerms.Bar bar = terms == null ? null : terms.bar();
        if (bar == null || !bar.methods().contains(method)) {
            return new Verdict(List.of());
        }
        return new Verdict(returns.stream()
                .filter(day -> !day.isAfter(context.on()))
                .filter(day -> returns.stream()
                                .filter(other -> !other.isAfter(day) && other.isAfter(day.minus(bar.within())))
                                .count()
                        > bar.moreThan())
                .map(day -> day.plus(bar.lasts()))
                .filter(context.on()::isBefore)
                .max(Comparator.naturalOrder())
                .map(ends -> new Objection(
                        "After repeated returned payments, no payment by " + method + " is taken before " + ends,
                        bar.clause(),
                        ends))
                .stream()
                .toList());
    }
}
