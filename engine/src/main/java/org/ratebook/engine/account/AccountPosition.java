package org.ratebook.engine.account;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.Event.Charge;
import org.ratebook.engine.account.Event.Credit;
import org.ratebook.engine.collections.ShutOffFacts;
import org.ratebook.engine.collections.ShutOffFacts.DisputedSum;
import org.ratebook.engine.credit.CreditRecord;
import org.ratebook.engine.plans.PlanState;

/** An account's position at the end of one day: what is owed, how much of that has been billed, and when it is due. */
public final class AccountPosition {

    private final AccountHistory history;
    private final LocalDate day;
    private final LocalDate knownOn;
    private final AccountReplay replay;
    private final PaymentPriority order;
    private final List<OpenItem> items;

    AccountPosition(AccountHistory history, LocalDate day, LocalDate knownOn) {
        this.history = history;
        this.day = day;
        this.knownOn = knownOn;
        this.replay = new AccountReplay(history, day, knownOn);
        this.order = replay.order(day);
        this.items = order.sort(replay.open.items).stream()
                .map(item -> OpenItem.of(item, order.isWithheld(item)))
                .toList();
    }

    public AccountHistory history() {
        return history;
    }

    public LocalDate day() {
        return day;
    }

    /** The open items, in the order in which a payment on this day would be applied. */
    public List<OpenItem> items() {
        return items;
    }

    /** Negative for a credit. */
    public Money balance() {
        return OpenItem.total(items.stream()).minus(replay.open.credit());
    }

    public Money pastDue() {
        return unpaid(item -> item.isPastDue(day));
    }

    public Money unpaid(Predicate<OpenItem> chosen) {
        return OpenItem.total(items.stream().filter(chosen));
    }

    /** The unpaid amount of one charge, excluding what budget billing has deferred. */
    public Money unpaidOf(String charge) {
        return unpaid(item -> item.charge().key().equals(charge) && item.terms() != OpenItem.Terms.PUT_OFF);
    }

    /** The amounts billed and not yet past due, by due date. */
    public SortedMap<LocalDate, Money> comingDue() {
        SortedMap<LocalDate, Money> sums = new TreeMap<>();
        for (OpenItem item : items) {
            if (isComingDue(item)) {
                sums.merge(Objects.requireNonNull(item.payBy()), item.unpaid(), Money::plus);
            }
        }
        LocalDate due = newestBill().map(Charge::due).orElse(null);
        if (due != null && !due.isBefore(day) && budgetAdvance().signum() > 0) {
            sums.merge(due, budgetAdvance(), Money::plus);
        }
        return sums;
    }

    /** The total amount due: past due plus coming due. On a bill's date, it is that bill's amount due. */
    public Money amountDue() {
        return comingDue().values().stream().reduce(pastDue(), Money::plus);
    }

    /** The amount still due on one bill, without arrears. The newest bill includes the installments coming due. */
    public Money amountDueOnBill(String bill) {
        boolean newest = newestBill().filter(last -> last.key().equals(bill)).isPresent();
        return unpaid(item -> item.isInstallment()
                        ? newest && isComingDue(item)
                        : item.bill().key().equals(bill) && item.payBy() != null)
                .plus(newest ? budgetAdvance() : Money.ZERO);
    }

    /** The smallest payment on this day that clears the chosen items, including any that are paid ahead of them. */
    public Money toClear(Predicate<OpenItem> chosen) {
        return toClear(chosen, any -> true);
    }

    /** The same, for a payment applied only to the items in {@code among}. */
    Money toClear(Predicate<OpenItem> chosen, Predicate<OpenItem> among) {
        Money enough = Money.ZERO;
        Money running = Money.ZERO;
        for (OpenItem item : items) {
            running = among.test(item) ? running.plus(item.unpaid()) : running;
            enough = chosen.test(item) ? running : enough;
        }
        return enough;
    }

    /** How credits were applied to charges. A negative amount undoes part of an earlier application. */
    public List<PaymentApplication> applications() {
        return Collections.unmodifiableList(replay.open.applications);
    }

    /** The payment plans signed by this day, oldest first. */
    public List<PlanPosition> plans() {
        return replay.plans.stream().map(PlanTracker::standing).toList();
    }

    public boolean planKept() {
        return replay.plans.stream().anyMatch(PlanTracker::protects);
    }

    public Optional<LocalDate> lastPlanBroken() {
        return replay.plans.stream()
                .filter(run -> run.state() == PlanState.BROKEN)
                .map(PlanTracker::since)
                .max(Comparator.naturalOrder());
    }

    /** The open disputes, each with the status of its disputed amount. */
    public List<ShutOffFacts.Dispute> disputes() {
        return history.all(Event.Dispute.class).stream()
                .filter(dispute -> dispute.isOpenOn(day))
                .map(dispute -> {
                    LocalDate unable = dispute.unableSince();
                    DisputedSum unpaid =
                            unable != null && !unable.isAfter(day) ? DisputedSum.UNAFFORDABLE : DisputedSum.WITHHELD;
                    return new ShutOffFacts.Dispute(
                            dispute.charge(),
                            dispute.received(),
                            dispute.raised(),
                            unpaidOf(dispute.charge()).isZero() ? DisputedSum.PAID : unpaid);
                })
                .distinct()
                .toList();
    }

    public Stream<Event.Extension> runningExtensions() {
        return history.all(Event.Extension.class).stream()
                .filter(extension ->
                        !extension.granted().isAfter(day) && !extension.until().isBefore(day));
    }

    /** The notices whose bills turn out to have been paid, cancelled or under arrangement by the notice date. */
    public List<Event.NoticeGiven> unfoundedNotices() {
        return history.all(Event.NoticeGiven.class).stream()
                .filter(notice -> !notice.given().on().isAfter(day)
                        && notice.asked().signum() > 0
                        && !replay.founded.contains(notice))
                .toList();
    }

    /** The credit record entries from bills, notices and shut-offs up to this day. */
    public List<CreditRecord.Entry> marks() {
        return new CreditMarkFinder(this).all();
    }

    /** A notice's amount less payments since, except a payment that exactly matches another service's notice. */
    Money unpaidOfNotice(Event.NoticeGiven notice) {
        return history.all(Credit.class).stream()
                .filter(credit -> credit.kind() == Credit.Kind.PAYMENT
                        && !credit.date().isAfter(day)
                        && notice.isFollowedBy(credit))
                .filter(credit -> {
                    List<Event.NoticeGiven> answered = history.noticesMatching(credit);
                    return answered.isEmpty()
                            || notice.services().isEmpty()
                            || answered.stream()
                                    .anyMatch(
                                            other -> notice.services().stream().anyMatch(other::isFor));
                })
                .map(Credit::amount)
                .reduce(notice.asked(), Money::minus);
    }

    /** The items subject to a late charge at the start of a day, which is at most one day after this position's. */
    List<OpenItem> overdueOn(LocalDate morning) {
        Map.Entry<LocalDate, List<OpenItem>> found = replay.overdue.floorEntry(morning);
        return found == null ? List.of() : found.getValue();
    }

    AccountReplay replay() {
        return replay;
    }

    LocalDate knownOn() {
        return knownOn;
    }

    private boolean isComingDue(OpenItem item) {
        LocalDate payBy = item.payBy();
        return payBy != null && !payBy.isBefore(day) && (!item.isInstallment() || payBy.isBefore(order.askedUntil()));
    }

    private Money budgetAdvance() {
        return replay.budgetAdvance.minus(replay.open.credit()).max(Money.ZERO);
    }

    private Optional<Charge> newestBill() {
        return replay.bills.isEmpty() ? Optional.empty() : Optional.of(replay.bills.get(replay.bills.size() - 1));
    }
}
