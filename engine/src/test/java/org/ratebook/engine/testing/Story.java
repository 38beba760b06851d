package org.ratebook.engine.testing;

import static org.ratebook.engine.testing.Books.ask;
import static org.ratebook.engine.testing.Books.day;
import static org.ratebook.engine.testing.Books.money;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ratebook.engine.billing.BillRules;
import org.ratebook.engine.collections.Circumstance;
import org.ratebook.engine.collections.Debt;
import org.ratebook.engine.collections.DueNotice;
import org.ratebook.engine.collections.GivenNotice;
import org.ratebook.engine.collections.Notice;
import org.ratebook.engine.collections.NoticeTimeline;
import org.ratebook.engine.collections.ShutOffFacts;
import org.ratebook.engine.collections.ShutOffGuard;
import org.ratebook.engine.collections.ShutOffVerdict;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.terms.NoticeRule;
import org.ratebook.engine.terms.ShutOffTerms;

/** One account whose facts a test changes as it moves the date. Its first bill, for $200, is of Monday, January 5. */
public final class Story {

    public final List<Debt> debts = new ArrayList<>();
    public final List<ShutOffFacts.Violation> violations = new ArrayList<>();
    public final List<ShutOffFacts.Dispute> disputes = new ArrayList<>();
    public final List<ShutOffFacts.Extension> extensions = new ArrayList<>();
    public final List<ShutOffFacts.Plan> plans = new ArrayList<>();
    public final List<Notice> notices = new ArrayList<>();
    public final Set<Circumstance> circumstances = EnumSet.noneOf(Circumstance.class);

    private final String book;
    private final String customerClass;
    private LocalDate closedThrough = day("01-05");

    public Story(String book, String customerClass, Circumstance... circumstances) {
        this.book = book;
        this.customerClass = customerClass;
        this.circumstances.addAll(List.of(circumstances));
        bill("january", "01-05", "200");
    }

    public Story bill(String id, String presented, String amount) {
        debts.add(new Debt(id, day(presented), BillRules.due(on(presented)).day(), money(amount)));
        return this;
    }

    /** Gives each notice on the day that it falls due, in the first way allowed. */
    public Story through(String last) {
        while (closedThrough.isBefore(day(last))) {
            closedThrough = closedThrough.plusDays(1);
            String today = closedThrough.toString();
            for (List<DueNotice> due = due(today); !due.isEmpty(); due = due(today)) {
                give(today, due.get(0).kind(), due.get(0).ways().get(0));
            }
        }
        return this;
    }

    public Notice give(String on, String kind, NoticeRule.Delivery by) {
        Notice notice = NoticeTimeline.give(on(on), facts(), kind, by, day(on))
                .orElseThrow(() -> NoticeTimeline.notCalledFor(kind, by, day(on)));
        notices.add(notice);
        return notice;
    }

    public List<DueNotice> due(String on) {
        return NoticeTimeline.due(on(on), facts());
    }

    public ShutOffVerdict guard(String on) {
        return guard(on, ShutOffTerms.NON_PAYMENT);
    }

    public ShutOffVerdict guard(String on, String ground) {
        return ShutOffGuard.ask(on(on), facts(), ground);
    }

    /** The notices given so far, as {@code 01-25 shut-off}. */
    public String timeline() {
        return notices.stream()
                .map(Notice::given)
                .map(given -> given.on().toString().substring("2026-".length()) + " " + given.kind())
                .collect(Collectors.joining("; "));
    }

    public RuleContext on(String date) {
        return ask(book, customerClass, date);
    }

    public ShutOffFacts facts() {
        List<GivenNotice> given = notices.stream().map(Notice::given).toList();
        return new ShutOffFacts(debts, violations, given, disputes, extensions, plans, circumstances, money("200"));
    }
}
