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
import org.ratebook.engine.collections.AccountFacts;
import org.ratebook.engine.collections.AccountFacts.DisputedSum;
import org.ratebook.engine.credit.CreditRecord;
import org.ratebook.engine.plans.PlanState;

/** What an account owes at the end of one day, what of that has been asked for, and by when. */
public final class AccountPosition {

    private final AccountHistory history;
    private final LocalDate day;
    private final LocalDate knownOn;
    private final Replay replay;
    private final PaymentOrder order;
    private final List<OpenItem> items;

    AccountPosition(AccountHistory history, LocalDate day, LocalDate knownOn) {
        this.history = history;
        this.day = day;
        this.knownOn = knownOn;
        this.replay = new Replay(history, day, knownOn);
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

    /** In the order in which a payment made on this day would pay them. */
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

    /** What has been asked for of one charge and is not paid. */
    public Money unpaidOf(String charge) {
        return unpaid(item -> item.charge().key().equals(charge) && item.terms() != OpenItem.Terms.PUT_OFF);
    }

    /** What has been asked for and is not late yet, by the last day to pay it. */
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

    /** All that is past due or coming due. On the day of a bill, it is what the bill asks for. */
    public Money asked() {
        return comingDue().values().stream().reduce(pastDue(), Money::plus);
    }

    /** What one bill still asks for, without arrears. The newest also asks for the installments that are coming due. */
    public Money askedBy(String bill) {
        boolean newest = newestBill().filter(last -> last.key().equals(bill)).isPresent();
        return unpaid(item -> item.isInstallment()
                        ? newest && isComingDue(item)
                        : item.bill().key().equals(bill) && item.payBy() != null)
                .plus(newest ? budgetAdvance() : Money.ZERO);
    }

    /** The least payment on this day that would leave nothing of some items, given what it pays before them. */
    public Money toClear(Predicate<OpenItem> chosen) {
        return toClear(chosen, any -> true);
    }

    /** The same, if it paid only some of the items. */
    Money toClear(Predicate<OpenItem> chosen, Predicate<OpenItem> among) {
        Money enough = Money.ZERO;
        Money running = Money.ZERO;
        for (OpenItem item : items) {
            running = among.test(item) ? running.plus(item.unpaid()) : running;
            enough = chosen.test(item) ? running : enough;
        }
        return enough;
    }

    /** How the credits were used. An amount is negative where some was moved off a charge again. */
    public List<PaymentApplication> applications() {
        return Collections.unmodifiableList(replay.open.applications);
    }

    /** Those signed by this day, oldest first. */
    public List<PlanStanding> plans() {
        return replay.plans.stream().map(PlanRun::standing).toList();
    }

    public boolean planKept() {
        return replay.plans.stream().anyMatch(PlanRun::protects);
    }

    public Optional<LocalDate> lastPlanBroken() {
        return replay.plans.stream()
                .filter(run -> run.state() == PlanState.BROKEN)
                .map(PlanRun::since)
                .max(Comparator.naturalOrder());
    }

    /** Those that are open, with what has been done about each sum. */
    public List<AccountFacts.Dispute> disputes() {
        return history.all(Event.Dispute.class).stream()
                .filter(dispute -> dispute.isOpenOn(day))
                .map(dispute -> {
                    LocalDate unable = dispute.unableSince();
                    DisputedSum unpaid =
                            unable != null && !unable.isAfter(day) ? DisputedSum.UNAFFORDABLE : DisputedSum.WITHHELD;
                    return new AccountFacts.Dispute(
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

    /** The notices about bills that turn out to have been paid, cancelled or arranged for by the end of their day. */
    public List<Event.Noticed> baselessNotices() {
        return history.all(Event.Noticed.class).stream()
                .filter(notice -> !notice.given().on().isAfter(day)
                        && notice.asked().signum() > 0
                        && !replay.founded.contains(notice))
                .toList();
    }

    /** The marks that bills, notices and shut-offs have left by this day. */
    public List<CreditRecord.Entry> marks() {
        return new Marks(this).all();
    }

    /** What a notice named, less what has been offered since. A payment of the very sum of another service's is not for it. */
    Money stillAsked(Event.Noticed notice) {
        return history.all(Credit.class).stream()
                .filter(credit -> credit.kind() == Credit.Kind.PAYMENT
                        && !credit.date().isAfter(day)
                        && notice.isFollowedBy(credit))
                .filter(credit -> {
                    List<Event.Noticed> answered = history.answeredBy(credit);
                    return answered.isEmpty()
                            || notice.services().isEmpty()
                            || answered.stream()
                                    .anyMatch(
                                            other -> notice.services().stream().anyMatch(other::isFor));
                })
                .map(Credit::amount)
                .reduce(notice.asked(), Money::minus);
    }

    /** What could bear a late charge as a day began. The day must be no later than the one after this. */
    List<OpenItem> overdueOn(LocalDate morning) {
        Map.Entry<LocalDate, List<OpenItem>> found = replay.overdue.floorEntry(morning);
        return found == null ? List.of() : found.getValue();
    }

    Replay replay() {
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
