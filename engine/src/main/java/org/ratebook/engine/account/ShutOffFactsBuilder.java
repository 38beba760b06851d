package org.ratebook.engine.account;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.Event.Charge;
import org.ratebook.engine.account.Event.Credit;
import org.ratebook.engine.collections.Debt;
import org.ratebook.engine.collections.GivenNotice;
import org.ratebook.engine.collections.ShutOffFacts;
import org.ratebook.engine.plans.PlanState;

/** Converts one service's part of a position into the facts that the notice timeline and shut-off guard read. */
final class ShutOffFactsBuilder {

    static final Comparator<Event.NoticeGiven> AS_SENT = Comparator.comparing(
                    (Event.NoticeGiven notice) -> notice.given().sentOn())
            .thenComparing(Event.NoticeGiven::id);

    private final AccountPosition position;
    private final AccountHistory history;
    private final LocalDate day;
    private final long service;
    private final List<Undone> undone;

    /** A payment that was reversed, and the position on that day without and with the reversal. */
    private record Undone(Credit payment, LocalDate day, AccountPosition before, AccountPosition after) {}

    private record DebtKey(Charge bill, LocalDate due) {}

    ShutOffFactsBuilder(AccountPosition position, long service) {
        this.position = position;
        this.history = position.history();
        this.day = position.day();
        this.service = service;
        LocalDate oldest = items().map(item -> item.charge.date())
                .min(Comparator.naturalOrder())
                .orElse(LocalDate.MAX);
        this.undone = history.all(Credit.class).stream()
                .filter(credit -> !history.isInForce(credit.key(), position.knownOn())
                        && history.isInForce(credit.key(), oldest.minusDays(1)))
                .map(credit -> {
                    LocalDate on = Objects.requireNonNull(history.reversedOn(credit.key()));
                    return new Undone(
                            credit,
                            on,
                            new AccountPosition(
                                    history.without(event -> event instanceof Event.Reversal reversal
                                            && reversal.of().equals(credit.key())),
                                    on,
                                    on),
                            history.on(on));
                })
                .sorted(Comparator.comparing(Undone::day))
                .toList();
    }

    ShutOffFacts facts(Money monthlyBill) {
        Map<DebtKey, List<ReplayItem>> debts =
                new TreeMap<>(Comparator.comparing(DebtKey::due).thenComparing(DebtKey::bill, PaymentPriority.CHARGES));
        items().forEach(item -> debts.computeIfAbsent(
                        new DebtKey(item.billedOn, Objects.requireNonNull(item.due)), key -> new ArrayList<>())
                .add(item));
        return new ShutOffFacts(
                debts.entrySet().stream()
                        .map(debt -> debt(debt.getKey(), debt.getValue()))
                        .toList(),
                history.all(Event.ViolationFound.class).stream()
                        .filter(finding -> finding.service() == service)
                        .map(Event.ViolationFound::violation)
                        .toList(),
                notices(position, service).stream()
                        .map(Event.NoticeGiven::given)
                        .toList(),
                position.disputes(),
                position.runningExtensions()
                        .map(extension -> new ShutOffFacts.Extension(
                                bills(item -> extension.until().equals(item.extendedTo)), extension.until()))
                        .toList(),
                position.replay().plans.stream()
                        .filter(run -> run.protects() || run.state() == PlanState.BROKEN)
                        .map(run -> new ShutOffFacts.Plan(
                                bills(item -> run.equals(item.plan) || run.equals(item.leftBy)),
                                run.protects() ? null : run.since()))
                        .toList(),
                history.all(Event.Household.class).stream()
                        .filter(household -> household.holdsOn(day))
                        .map(Event.Household::kind)
                        .collect(Collectors.toSet()),
                monthlyBill);
    }

    /**
     * The notices that still count, oldest first. Once the customer has paid a notice's amount, that notice and earlier
     * ones cannot support a shut-off, however the payment was applied and even if it was returned.
     */
    static List<Event.NoticeGiven> notices(AccountPosition position, long service) {
        List<Event.NoticeGiven> unfounded = position.unfoundedNotices();
        List<Event.NoticeGiven> given = position.history().all(Event.NoticeGiven.class).stream()
                .filter(notice -> notice.isFor(service)
                        && !notice.given().on().isAfter(position.day())
                        && !unfounded.contains(notice))
                .sorted(AS_SENT)
                .toList();
        int met = given.size() - 1;
        while (met >= 0
                && (given.get(met).asked().isZero()
                        || position.unpaidOfNotice(given.get(met)).signum() > 0)) {
            met--;
        }
        List<Event.NoticeGiven> live = new ArrayList<>(given.subList(0, met + 1));
        live.replaceAll(
                notice -> notice.asked().signum() > 0 && notice.given().notBefore() != null ? spent(notice) : notice);
        live.addAll(given.subList(met + 1, given.size()));
        return live;
    }

    /** A paid notice with its subjects removed. The utility must still honor its date. */
    private static Event.NoticeGiven spent(Event.NoticeGiven notice) {
        GivenNotice was = notice.given();
        var dateOnly =
                new GivenNotice(was.kind(), was.by(), was.on(), was.sentOn(), Set.of(), was.notBefore(), was.payBy());
        return new Event.NoticeGiven(notice.id(), dateOnly, notice.services(), notice.asked(), notice.after());
    }

    private Stream<ReplayItem> items() {
        return position.replay().open.where(item -> item.service == service && item.due != null);
    }

    private Set<String> bills(Predicate<ReplayItem> chosen) {
        return items().filter(chosen).map(item -> item.billedOn.key()).collect(Collectors.toSet());
    }

    private Debt debt(DebtKey key, List<ReplayItem> items) {
        String id = key.bill().key();
        Predicate<OpenItem> same = item -> item.service() == service
                && item.bill().key().equals(id)
                && key.due().equals(item.due());
        LocalDate returnedOn = null;
        List<LocalDate> reopened = new ArrayList<>();
        for (Undone each : undone) {
            Money before = each.before().unpaid(same);
            if (before.compareTo(each.after().unpaid(same)) < 0) {
                returnedOn = DelinquencySnapshot.isOutstanding(history, each.payment(), day) ? each.day() : returnedOn;
                if (before.isZero()) {
                    reopened.add(each.day());
                }
            }
        }
        items.stream().flatMap(item -> Stream.ofNullable(item.leftBy)).forEach(run -> reopened.add(run.since()));
        history.all(Event.ShutOff.class).stream()
                .filter(off -> off.service() == service && off.forDebt())
                .flatMap(off -> Stream.ofNullable(off.restored()))
                .filter(restored -> !restored.isAfter(day))
                .forEach(reopened::add);
        return new Debt(
                id,
                key.bill().date(),
                key.due(),
                ReplayItem.total(items.stream()),
                history.corrects(id).orElse(null),
                returnedOn,
                reopened.stream().max(Comparator.naturalOrder()).orElse(null),
                history.all(Event.CrossClassTransfer.class).contains(new Event.CrossClassTransfer(id)));
    }
}
