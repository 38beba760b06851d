package org.ratebook.engine.corrections;

import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.billing.Fees;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.decision.Verdict;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.terms.CorrectionTerms;

/** Meter tests and re-reads that a customer asks for, and the test of a new meter. */
public final class MeterCheckRules {

    private MeterCheckRules() {}

    public enum Kind {
        TEST,
        REREAD
    }

    /**
     * A meter's installation and test history.
     *
     * @param lastTestAccurate whether its last test found it right, and the customer was told
     */
    public record MeterTestHistory(
            LocalDate installedOn, @Nullable LocalDate lastTest, boolean lastTestAccurate) {}

    /**
     * The timing and fee of a meter test or re-read.
     *
     * @param notBefore the first day on which the utility can be required to do it
     * @param doBy the last day for it, where the book sets one
     * @param fee what it costs unless the finding cancels it
     * @param inAdvance whether that is paid now and given back, rather than billed after the finding
     */
    public record Quote(
            LocalDate notBefore,
            @Nullable LocalDate doBy,
            @Nullable Assessment fee,
            boolean inAdvance,
            String clause) {}

    /** The terms of a check asked for on the context's date. One that the book does not mention is free. */
    public static Quote quote(RuleContext asked, Kind kind, MeterTestHistory meter) {
        CorrectionTerms.MeterCheck terms = terms(asked, kind);
        if (terms == null) {
            return new Quote(asked.on(), null, null, false, "The book sets no terms");
        }
        Scope scope = asked.scope()
                .with("requested", asked.on())
                .with("installed-on", meter.installedOn())
                .with("tested-before", meter.lastTest() != null)
                .with("last-test", meter.lastTest())
                .with("last-test-accurate", meter.lastTestAccurate());
        return new Quote(
                terms.notice() == null ? asked.on() : terms.notice().after(asked.on(), asked.officeDays()),
                terms.within() == null ? null : terms.within().after(asked.on(), asked.officeDays()),
                Fees.owed(asked, terms.fee(), scope).orElse(null),
                terms.inAdvance(),
                terms.clause());
    }

    /**
     * Whether a finding cancels the fee that was quoted.
     *
     * @param errorPercent above zero if the meter was fast or the first reading too high, below if slow or too low;
     *     -100 for a stopped meter
     */
    public static boolean cancelsFee(RuleContext context, Kind kind, Exact errorPercent) {
        CorrectionTerms.MeterCheck terms = terms(context, kind);
        return terms != null
                && terms.freeWhen() != null
                && context.scope().with("error-percent", errorPercent).test(terms.freeWhen());
    }

    /** What to ask staff in case a check's fee is owed. */
    public static Map<String, Input> questions(RuleContext context, Kind kind) {
        CorrectionTerms.MeterCheck terms = terms(context, kind);
        return terms == null || terms.fee() == null
                ? Map.of()
                : Fees.questions(context.book(), terms.fee().id());
    }

    /** Whether the book has bills corrected after a test that found this error; -100 is a stopped meter. */
    public static boolean callsForCorrection(RuleContext tested, Exact errorPercent) {
        if (errorPercent.signum() == 0 || !CorrectionRules.limitedIn(tested.book())) {
            return false;
        }
        CorrectionRules.Kind under =
                errorPercent.compareTo(Exact.of(-100)) <= 0 ? CorrectionRules.Kind.STOPPED : CorrectionRules.Kind.SLOW;
        CorrectionRules.Kind kind = errorPercent.signum() > 0 ? CorrectionRules.Kind.FAST : under;
        return CorrectionRules.correctionPeriod(
                                tested, new CorrectionRules.Fault(kind, errorPercent, null, null, false))
                        .from()
                != null;
    }

    /** May a meter with this error be installed? */
    public static Verdict mayInstall(RuleContext context, Exact errorPercent) {
        return new Verdict(Stream.ofNullable(context.terms().corrections())
                .flatMap(terms -> Stream.ofNullable(terms.newMeter()))
                .filter(limit -> errorPercent.abs().compareTo(Exact.of(limit.withinPercent())) > 0)
                .map(limit -> new Objection(
                        "A meter more than " + limit.withinPercent() + "% out may not be installed", limit.clause()))
                .toList());
    }

    /** May a meter with this error stay in service? Any may, where the book limits only new ones. */
    public static Verdict mayRemain(RuleContext context, Exact errorPercent) {
        return new Verdict(Stream.ofNullable(context.terms().corrections())
                .flatMap(terms -> Stream.ofNullable(terms.newMeter()))
                .filter(limit -> limit.alsoInService()
                        && !mayInstall(context, errorPercent).allowed())
                .map(limit -> new Objection(
                        "A meter more than " + limit.withinPercent() + "% out may not stay in service", limit.clause()))
                .toList());
    }

    private static CorrectionTerms.@Nullable MeterCheck terms(RuleContext context, Kind kind) {
        CorrectionTerms terms = context.terms().corrections();
        if (terms == null) {
            return null;
        }
        return kind == Kind.TEST ? terms.meterTest() : terms.reread();
    }
}
