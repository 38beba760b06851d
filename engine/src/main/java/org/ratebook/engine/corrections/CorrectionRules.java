package org.ratebook.engine.corrections;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.CaseEvaluator;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.decision.SimpleInterest;
import org.ratebook.engine.formula.Outcome;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.terms.CorrectionTerms;

/** The limits on back-billing and refunds after an error. The context's date is the day that the fault was found. */
public final class CorrectionRules {

    /** The id of the interest on unauthorized use. */
    public static final String INTEREST = "unauthorized-use-interest";

    private static final String ADJUST_FROM = "adjust-from";
    private static final Exact HUNDRED = Exact.of(100);

    private CorrectionRules() {}

    public enum Kind {
        FAST,
        SLOW,
        STOPPED,
        OVERBILLED,
        UNDERBILLED
    }

    /**
     * A meter or billing error.
     *
     * @param errorPercent the error of a fast or slow meter; its sign is ignored
     * @param since the day that it began, if that is known
     * @param meterInstalled no meter error reaches back before this
     */
    public record Fault(
            Kind kind,
            Exact errorPercent,
            @Nullable LocalDate since,
            @Nullable LocalDate meterInstalled,
            boolean customerCaused) {}

    /**
     * How far back bills are corrected.
     *
     * @param from null where the error is too small to correct
     */
    public record CorrectionPeriod(@Nullable LocalDate from, String clause, List<String> steps) {}

    /**
     * How unauthorized use is billed.
     *
     * @param apartBefore use before this day is shown apart on the bill; null where none is
     */
    public record UnauthorizedUsePeriod(
            LocalDate from, @Nullable LocalDate apartBefore, String clause) {}

    /** Whether the book says how far back bills are corrected. */
    public static boolean limitedIn(Book book) {
        return book.rules().containsKey(ADJUST_FROM);
    }

    /** The first day for which bills are corrected, by the book's rule {@code adjust-from}. */
    public static CorrectionPeriod correctionPeriod(RuleContext found, Fault fault) {
        requireBegun(found, fault.since());
        Outcome outcome = found.scope()
                .with("kind", fault.kind())
                .with("error-percent", fault.errorPercent().abs())
                .with("found", found.on())
                .with("since", fault.since())
                .with("customer-caused", fault.customerCaused())
                .run(ADJUST_FROM);
        LocalDate from = outcome.date().orElse(null);
        List<String> steps = new ArrayList<>(outcome.steps());
        boolean ofMeter = fault.kind() != Kind.OVERBILLED && fault.kind() != Kind.UNDERBILLED;
        if (from != null
                && ofMeter
                && fault.meterInstalled() != null
                && fault.meterInstalled().isAfter(from)) {
            from = fault.meterInstalled();
            steps.add("The meter was only installed on " + from);
        }
        return new CorrectionPeriod(from, outcome.clause(), steps);
    }

    /** What was really used: a meter 4% fast registers 104 for each 100. A stopped meter's use must be estimated. */
    public static Exact trueUse(Exact registered, Fault fault) {
        Exact error = fault.errorPercent().abs();
        Exact registersPerHundred = fault.kind() == Kind.FAST ? HUNDRED.plus(error) : HUNDRED.minus(error);
        if ((fault.kind() != Kind.FAST && fault.kind() != Kind.SLOW) || registersPerHundred.signum() <= 0) {
            throw new Refusal(
                    "only the readings of a fast or slow meter can be scaled", "Give an estimate of the true use.");
        }
        return registered.times(HUNDRED).dividedBy(registersPerHundred);
    }

    /** The time to pay an undercharge free of late charges; empty where the book gives none of its own. */
    public static Optional<CorrectionTerms.Repayment> repayment(RuleContext context, Money undercharge) {
        Scope scope = context.scope().with("undercharge", undercharge);
        return Stream.ofNullable(context.terms().corrections())
                .flatMap(terms -> terms.repayment().stream())
                .filter(repayment -> CaseEvaluator.holds(repayment.when(), scope))
                .findFirst();
    }

    /** How far back unauthorized use that began on {@code since} is billed. */
    public static UnauthorizedUsePeriod unauthorizedUse(RuleContext found, LocalDate since) {
        requireBegun(found, since);
        CorrectionTerms.UnauthorizedUse terms = unauthorizedUseTerms(found);
        LocalDate limit = terms.backAtMost() == null ? since : found.on().minus(terms.backAtMost());
        LocalDate from = limit.isAfter(since) ? limit : since;
        LocalDate apart = terms.apartAfter() == null ? null : found.on().minus(terms.apartAfter());
        return new UnauthorizedUsePeriod(from, apart != null && apart.isAfter(from) ? apart : null, terms.clause());
    }

    /**
     * Interest on a billing for unauthorized use, from {@code since} to the context's date; empty where the book
     * charges none. It serves again for what is still unpaid under a plan.
     */
    public static Optional<Assessment> unauthorizedUseInterest(RuleContext context, Money billed, LocalDate since) {
        CorrectionTerms.UnauthorizedUse terms = unauthorizedUseTerms(context);
        return Optional.ofNullable(terms.yearlyPercent())
                .flatMap(percent -> SimpleInterest.assess(
                        INTEREST,
                        "Interest on unauthorized use",
                        terms.clause(),
                        billed,
                        context.scope().number(percent),
                        since,
                        context.on()));
    }

    private static CorrectionTerms.UnauthorizedUse unauthorizedUseTerms(RuleContext context) {
        CorrectionTerms terms = context.terms().corrections();
        return context.require(terms == null ? null : terms.unauthorizedUse(), "corrections.unauthorized-use");
    }

    private static void requireBegun(RuleContext found, @Nullable LocalDate since) {
        if (since != null && since.isAfter(found.on())) {
            throw new Refusal(
                    "the fault cannot have begun on " + since + ", after it was found on " + found.on(),
                    "Correct one of the two dates.");
        }
    }
}
