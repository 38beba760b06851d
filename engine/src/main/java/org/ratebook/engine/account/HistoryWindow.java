package org.ratebook.engine.account;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.Event.Charge;
import org.ratebook.engine.account.Event.Credit;
import org.ratebook.engine.collections.ShutOffFacts;
import org.ratebook.engine.terms.ChargeKind;

/**
 * Trims old events from a history, so that replaying ten years costs no more than one. The cut is at a night when
 * nothing was owed, and before which no later reversal, allowance or plan changes anything.
 */
public final class HistoryWindow {

    private HistoryWindow() {}

    /**
     * A history that gives the same positions and late charges as the whole one, for a day and all after it.
     *
     * @param since nothing that was charged before this day was still unpaid when it began
     */
    public record Trimmed(AccountHistory history, LocalDate since) {}

    /**
     * @param recent every entry dated {@code start} or later
     * @param balanceBefore the sum of the entries before those
     * @return empty if more of the past is needed
     */
    public static Optional<Trimmed> from(LocalDate day, AccountHistory recent, LocalDate start, Money balanceBefore) {
        LocalDate needed = firstNeeded(recent, recent.earliestAffectedDay(day));
        NavigableMap<LocalDate, Money> changes = new TreeMap<>();
        recent.all(Charge.class).forEach(charge -> changes.merge(charge.date(), charge.amount(), Money::plus));
        recent.all(Credit.class)
                .forEach(credit -> changes.merge(credit.date(), credit.amount().negated(), Money::plus));
        recent.all(Event.Reversal.class).forEach(undo -> changes.merge(undo.date(), undo.amount(), Money::plus));
        NavigableMap<LocalDate, Money> mornings = new TreeMap<>(Map.of(start, balanceBefore));
        Money balance = balanceBefore;
        for (Map.Entry<LocalDate, Money> change : changes.entrySet()) {
            balance = balance.plus(change.getValue());
            mornings.put(change.getKey().plusDays(1), balance);
        }
        List<AccountHistory.Link> links = recent.links().toList();
        return mornings.headMap(needed, true).descendingMap().entrySet().stream()
                .filter(morning -> morning.getValue().signum() <= 0)
                .filter(morning -> links.stream()
                        .noneMatch(link -> link.from().isBefore(morning.getKey())
                                && !link.to().isBefore(morning.getKey())))
                .flatMap(morning -> since(morning.getKey(), morning.getValue().negated(), recent).stream())
                .findFirst();
    }

    /** Keeps the previous bill (for interest), each plan's charges, and the notices of violations and shut-offs. */
    private static LocalDate firstNeeded(AccountHistory history, LocalDate day) {
        LocalDate billBefore = history.all(Charge.class).stream()
                .filter(charge -> charge.kind() == ChargeKind.BILL && history.isInForce(charge.key(), LocalDate.MAX))
                .map(Charge::date)
                .filter(day::isAfter)
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.MIN);
        Stream<LocalDate> plans = history.all(Event.Plan.class).stream()
                .filter(plan ->
                        plan.installments().stream().anyMatch(sum -> !sum.on().isBefore(billBefore)))
                .flatMap(plan -> plan.charges().stream())
                .map(history::charge)
                .map(charge -> charge == null ? LocalDate.MIN : charge.date());
        Stream<LocalDate> findings = history.all(Event.ViolationFound.class).stream()
                .map(Event.ViolationFound::violation)
                .filter(found -> found.cured() == null || found.cured().isAfter(day))
                .map(ShutOffFacts.Violation::found);
        Stream<LocalDate> shutOffs = history.all(Event.ShutOff.class).stream()
                .filter(off -> off.lastsOn(day))
                .map(Event.ShutOff::date);
        return Stream.of(plans, findings, shutOffs)
                .flatMap(each -> each)
                .reduce(billBefore, (one, other) -> other.isBefore(one) ? other : one);
    }

    /** Cuts at a day. Credits are used oldest first, so the newest are left over, unless one was for a set charge. */
    private static Optional<Trimmed> since(LocalDate day, Money credit, AccountHistory history) {
        List<Event> kept = new ArrayList<>();
        Money left = credit;
        List<Credit> newestFirst = history.all(Credit.class).stream()
                .filter(each -> each.date().isBefore(day) && history.isInForce(each.key(), LocalDate.MAX))
                .sorted(PaymentPriority.CREDITS.reversed())
                .toList();
        for (Credit each : newestFirst) {
            if (left.isZero()) {
                break;
            }
            if (each.appliesTo() != null
                    || history.reductions()
                            .anyMatch(lowering -> lowering.credit().equals(each.key()))) {
                return Optional.empty();
            }
            Money rest = each.amount().min(left);
            kept.add(new Credit(each.key(), each.entered(), each.kind(), each.date(), rest, null));
            left = left.minus(rest);
        }
        history.events().stream().filter(event -> !isBefore(event, day)).forEach(kept::add);
        return left.isZero()
                ? Optional.of(new Trimmed(new AccountHistory(history.services(), kept), day))
                : Optional.empty();
    }

    private static boolean isBefore(Event event, LocalDate day) {
        return (event instanceof Charge charge && charge.date().isBefore(day))
                || (event instanceof Credit credit && credit.date().isBefore(day))
                || (event instanceof Event.Reversal reversal && reversal.date().isBefore(day))
                || (event instanceof Event.Plan plan && plan.signed().isBefore(day))
                || (event instanceof Event.NoticeGiven notice
                        && notice.given().on().isBefore(day))
                || (event instanceof Event.NoticeWithdrawn withdrawn && isBefore(withdrawn.notice(), day));
    }
}
