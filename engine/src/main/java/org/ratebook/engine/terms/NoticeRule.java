package org.ratebook.engine.terms;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.calendar.TimeLimit;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.schema.BookFindings;
import org.ratebook.engine.schema.Default;
import org.ratebook.engine.schema.SelfChecking;

/**
 * A notice, call or other step that must come before a shut-off. One notice meets all rules of the same kind that share
 * a delivery method, which is how a book's notice and the state's become a single letter.
 *
 * @param kind its name on record; {@link #SHUT_OFF} is the mailed notice by which the others are timed
 * @param from the first day on which it may be given, if later than the day that its ground arises
 * @param by each way of giving it, with the time that must then pass
 * @param reminder whether it may come before the shut-off notice; it then names no shut-off date
 * @param lastCall whether it must follow the shut-off notice; it falls due so that both periods end together
 * @param afterShutOff whether it follows a shut-off, and so is not a condition of one
 * @param soonAfterMailing how soon after the shut-off notice it must be given; any later, and that one is sent again
 * @param languages those in which it must be given; the utility supplies the translations
 */
public record NoticeRule(
        String kind,
        String label,
        Set<String> grounds,
        @Default("customer") Recipient to,
        @Nullable Formula when,
        @Nullable Formula from,
        Map<Delivery, TimeLimit> by,
        boolean reminder,
        boolean lastCall,
        boolean afterShutOff,
        @Nullable TimeLimit soonAfterMailing,
        @Nullable DeliveryFee fee,
        List<String> languages,
        List<RequiredStatement> statements,
        String clause)
        implements SelfChecking {

    /** The kind of the mailed notice of a shut-off for debt. */
    public static final String SHUT_OFF = "shut-off";

    @Override
    public void check(BookFindings findings) {
        if (grounds.isEmpty() || by.isEmpty()) {
            findings.add(
                    this,
                    "a notice needs its grounds and a way of giving it",
                    "Write, for example, 'grounds: [non-payment]' and 'by: {mail: 15 days}'.");
        }
        if (kind.equals(SHUT_OFF) && (reminder || lastCall || afterShutOff || soonAfterMailing != null)) {
            findings.add(this, "the shut-off notice cannot be timed by itself", "Give this notice another kind.");
        }
        RequiredStatement.checkBlanks(
                findings, statements, "customer", "service-address", "arrears", "pay-by", "not-before", "reason");
    }

    public enum Recipient {
        CUSTOMER,
        THIRD_PARTY,
        TENANTS
    }

    public enum Delivery {
        MAIL,
        EMAIL,
        /** Left with someone at the premises. */
        DELIVERY,
        POSTING,
        /** A telephone call that reached an adult. */
        CALL,
        /** A talk with an adult at the premises. */
        VISIT,
        /** A call or visit that reached nobody. */
        FAILED_CONTACT
    }

    /** One of the book's fees, owed when the notice is given in one of these ways. */
    public record DeliveryFee(String id, Set<Delivery> by) {}
}
