package org.ratebook.engine.terms;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.schema.BookFindings;
import org.ratebook.engine.schema.SelfChecking;
import org.ratebook.engine.schema.SuppliedNames;

/**
 * The grounds on which service may be shut off, the notices that must come first, and who is protected.
 *
 * @param closedDays the clause that bars a shut-off for debt while the office is closed
 * @param duties what the field worker must do, printed on the order
 */
@SuppliedNames({
    "ground",
    "presented",
    "due",
    "past-due",
    "monthly-bill",
    "shut-off-scheduled",
    "scheduled-day",
    "over-65",
    "dependent-adult",
    "disabled",
    "ill",
    "medical-certificate",
    "life-support",
    "unable-to-pay",
    "accepts-installments",
    "third-party",
    "tenants",
    "master-meter",
    "disputed",
    "largest-disputed",
    "dispute-paid",
    "dispute-unaffordable",
    "account-disputed",
    "timely-dispute",
    "later-bills-paid",
    "account-extended",
    "extended-until",
    "plan-kept",
    "back-bill",
    "corrects-from",
    "corrects-to",
    "customer-caused",
    "other-class"
})
public record ShutOffTerms(
        Map<String, Ground> grounds,
        List<NoticeRule> notices,
        List<Protection> protections,
        ClosedDays closedDays,
        List<Provision> duties)
        implements SelfChecking {

    /** The ground of an unpaid bill. */
    public static final String NON_PAYMENT = "non-payment";

    /** The ground of a bill whose payment plan was broken. If a book omits it, non-payment rules apply too. */
    public static final String BROKEN_PLAN = "broken-plan";

    /** The ground of a bill whose payment was returned. If a book omits it, non-payment rules apply too. */
    public static final String RETURNED_PAYMENT = "returned-payment";

    /** The grounds that arise from bills, rather than from something that staff found. */
    public static final Set<String> BILL_GROUNDS = Set.of(NON_PAYMENT, BROKEN_PLAN, RETURNED_PAYMENT);

    /** Every formula that is evaluated for a debt or violation. */
    public Stream<Formula> formulas() {
        List<@Nullable Formula> all = new ArrayList<>();
        notices.forEach(notice -> Collections.addAll(all, notice.when(), notice.from()));
        protections.forEach(protection -> Collections.addAll(all, protection.when(), protection.until()));
        duties.forEach(duty -> all.add(duty.when()));
        return all.stream().flatMap(Stream::ofNullable);
    }

    @Override
    public void check(BookFindings findings) {
        // A notice omitted by mistake must not permit a shut-off without one.
        grounds.forEach((id, ground) -> {
            if (!ground.withoutNotice()
                    && notices.stream()
                            .noneMatch(notice -> notice.when() == null
                                    && !notice.afterShutOff()
                                    && notice.grounds().contains(id))) {
                findings.add(
                        ground,
                        "no notice is always required for the ground '" + id + "'",
                        "Name it in the grounds of a notice, or write 'without-notice: true' if the tariff says so.");
            }
        });
        Set<String> known = new LinkedHashSet<>(grounds.keySet());
        known.addAll(BILL_GROUNDS);
        notices.forEach(notice -> notice.grounds().forEach(id -> findings.requireKnown(id, "ground", known)));
        protections.forEach(
                protection -> protection.grounds().forEach(id -> findings.requireKnown(id, "ground", known)));
    }

    /**
     * A reason for which the book allows a shut-off.
     *
     * @param forDebt whether closed days and protections apply; they always do to the grounds that arise from bills
     */
    public record Ground(String label, boolean withoutNotice, boolean forDebt, String clause) {}

    /**
     * A condition under which service may not be shut off.
     *
     * @param grounds those that it bars; when left out, every ground that is for debt
     * @param until its last day, where one is known
     * @param noticesContinue whether notices still go out meanwhile; as a rule they wait
     */
    public record Protection(
            Formula when,
            Set<String> grounds,
            @Nullable Formula until,
            boolean noticesContinue,
            String says,
            String clause) {}

    /** Days without shut-offs for debt: those on which the office is closed, and any named here. */
    public record ClosedDays(
            Set<DayOfWeek> weekdays, @Nullable String holidays, String clause) implements SelfChecking {

        @Override
        public void check(BookFindings findings) {
            if (holidays != null) {
                findings.holidays(holidays);
            }
        }
    }
}
