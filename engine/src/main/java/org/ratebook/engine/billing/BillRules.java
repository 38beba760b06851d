package org.ratebook.engine.billing;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.engine.Names;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.CaseEvaluator;
import org.ratebook.engine.decision.Deadline;
import org.ratebook.engine.decision.Paragraph;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.terms.BillingTerms;

/** Due dates, required statements, and how long a departing customer stays liable. */
public final class BillRules {

    private BillRules() {}

    /** The due date of a monthly bill presented on the context's date. It is not moved for weekends or holidays. */
    public static Deadline due(RuleContext presented) {
        return due(presented, BillingTerms.Frequency.MONTHLY);
    }

    /** The same for a bill of any frequency; one that the book does not allow is refused. */
    public static Deadline due(RuleContext presented, BillingTerms.Frequency frequency) {
        BillingTerms terms = presented.require(presented.terms().billing(), "billing");
        if (!terms.frequencies().contains(frequency)) {
            throw new Refusal(
                    presented.book().id() + " does not allow bills "
                            + Names.kebab(frequency.name()).replace('-', ' '),
                    "Choose a frequency that the book lists.");
        }
        Scope scope = presented.scope().with("frequency", frequency);
        BillingTerms.Due due = terms.due().stream()
                .filter(entry -> CaseEvaluator.holds(entry.when(), scope))
                .findFirst()
                .orElseThrow();
        return new Deadline(due.after().after(presented.on(), presented.officeDays()), due.clause());
    }

    /** The inputs and values on which a due date may depend, directly or through rules. */
    public static Set<String> dueDependsOn(Book book) {
        return book.vocabulary()
                .dependenciesOf(Stream.ofNullable(book.terms().billing())
                        .flatMap(terms -> terms.due().stream())
                        .flatMap(due -> Stream.ofNullable(due.when()))
                        .flatMap(when -> when.names().stream())
                        .toList());
    }

    /** What a bill with this due date must say; nothing, for a book without billing terms. */
    public static List<Paragraph> statements(RuleContext context, LocalDate due) {
        BillingTerms terms = context.terms().billing();
        return terms == null
                ? List.of()
                : Paragraph.of(context.book(), terms.statements(), Map.of("due", Paragraph.spell(due)));
    }

    /**
     * The day until which a customer whose notice to stop arrived on the context's date stays liable: the day asked
     * for, or the end of the book's notice period if that is later. The clause is empty where the book sets none.
     */
    public static Deadline liableUntil(RuleContext received, LocalDate askedFor) {
        BillingTerms terms = received.terms().billing();
        BillingTerms.NoticeToStop notice = terms == null ? null : terms.noticeToStop();
        if (notice == null) {
            return new Deadline(askedFor, "");
        }
        LocalDate periodEnds = notice.liableFor().after(received.on(), received.officeDays());
        return new Deadline(askedFor.isAfter(periodEnds) ? askedFor : periodEnds, notice.clause());
    }

    /** Whether a mailed payment is made on the day of its postmark, and not the day that it arrives. */
    public static boolean postmarkCounts(Book book) {
        BillingTerms terms = book.terms().billing();
        return terms != null && terms.postmarkCounts();
    }
}
