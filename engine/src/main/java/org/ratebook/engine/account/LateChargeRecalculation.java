package org.ratebook.engine.account;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.account.Event.Charge;
import org.ratebook.engine.collections.LateCharges;
import org.ratebook.engine.collections.LateCharges.Owed;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.terms.ChargeKind;

/**
 * Recalculates an account's late charges, each under the book of the service that was late, and compares them with
 * those posted. A charge that staff waived is never assessed again, even if its amount would now differ.
 *
 * @param reversed posted charges that are no longer owed, or not in that amount; each is reversed as of its own date
 * @param history the history with the reversals and the missing charges applied
 */
public record LateChargeRecalculation(List<Charge> reversed, List<ChargeToPost> missing, AccountHistory history) {

    /** Which late charges are reviewed. */
    public enum Extent {
        ALL,
        /** Those already posted. New ones wait for close of day, by when the day's payments are in. */
        POSTED,
        /** The interest that goes on a bill. */
        WITH_BILL
    }

    /**
     * A late charge to post.
     *
     * @param due null if it falls due with the next bill
     * @param version how many of the same name have been posted and reversed
     */
    public record ChargeToPost(
            LocalDate day,
            long service,
            Assessment charge,
            @Nullable LocalDate due,
            int version) {}

    /** Reviews the days in order, since one late charge can affect the next. */
    public static LateChargeRecalculation of(AccountHistory history, LocalDate from, LocalDate through, Extent extent) {
        List<Charge> reversed = new ArrayList<>();
        List<ChargeToPost> missing = new ArrayList<>();
        AccountPosition position = history.inHindsight(through);
        for (LocalDate day = nextDay(position, from);
                day != null && !day.isAfter(through);
                day = nextDay(position, day.plusDays(1))) {
            List<Event> changes = review(position, day, extent, reversed, missing);
            if (!changes.isEmpty()) {
                position = position.history().with(changes).inHindsight(through);
            }
        }
        return new LateChargeRecalculation(reversed, missing, position.history());
    }

    /** The first day on or after {@code from} on which a late charge was posted or could arise. */
    static @Nullable LocalDate nextDay(AccountPosition position, LocalDate from) {
        AccountHistory history = position.history();
        Stream<LocalDate> posted = history.all(Event.LateCharge.class).stream()
                .flatMap(late -> Stream.ofNullable(history.charge(late.charge())))
                .map(Charge::date);
        NavigableMap<LocalDate, List<OpenItem>> overdue = position.replay().overdue;
        Stream<LocalDate> bills = overdue.isEmpty()
                ? Stream.empty()
                : position.replay().bills.stream().map(Charge::date);
        Stream<LocalDate> months =
                overdue.tailMap(Objects.requireNonNullElse(overdue.floorKey(from), from)).values().stream()
                        .flatMap(List::stream)
                        .filter(item -> item.charge().kind() == ChargeKind.BILL)
                        .flatMap(item -> LateCharges.nextDay(
                                history.service(item.service()).book(), Objects.requireNonNull(item.due()), from)
                                .stream());
        return Stream.of(posted, bills, months)
                .flatMap(each -> each)
                .filter(day -> !day.isBefore(from))
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    private static List<Event> review(
            AccountPosition position, LocalDate day, Extent extent, List<Charge> reversed, List<ChargeToPost> missing) {
        AccountHistory history = position.history();
        Map<Event.LateCharge, Charge> posted = new LinkedHashMap<>();
        for (Event.LateCharge late : history.all(Event.LateCharge.class)) {
            Charge charge = history.charge(late.charge());
            if (charge != null && charge.date().equals(day) && (extent != Extent.WITH_BILL || charge.due() != null)) {
                posted.put(late, charge);
            }
        }
        if (extent == Extent.POSTED && posted.isEmpty()) {
            return List.of();
        }
        List<Event> changes = new ArrayList<>();
        Set<Charge> right = new HashSet<>();
        for (ChargeToPost owed : owedOn(position, day, extent)) {
            String name = owed.charge().id();
            List<Event.LateCharge> versions = posted.keySet().stream()
                    .filter(late -> late.name().equals(name))
                    .toList();
            Optional<Charge> standing = versions.stream()
                    .filter(late -> !late.replaced())
                    .map(late -> Objects.requireNonNull(posted.get(late)))
                    .filter(charge -> history.reversedOn(charge.key()) != null
                            || charge.amount().equals(owed.charge().amount()))
                    .findFirst();
            standing.ifPresent(right::add);
            if (standing.isEmpty() && (extent != Extent.POSTED || !versions.isEmpty())) {
                String key = "late-charge:" + name + ":" + versions.size();
                missing.add(new ChargeToPost(day, owed.service(), owed.charge(), owed.due(), versions.size()));
                changes.add(new Charge(
                        key,
                        Long.MAX_VALUE,
                        ChargeKind.LATE_CHARGE,
                        day,
                        owed.due(),
                        owed.charge().amount(),
                        owed.service()));
                changes.add(new Event.LateCharge(key, name, false));
            }
        }
        for (Charge charge : posted.values()) {
            if (!right.contains(charge) && history.reversedOn(charge.key()) == null) {
                reversed.add(charge);
                changes.add(
                        new Event.Reversal(charge.key(), day, charge.amount().negated()));
            }
        }
        return changes;
    }

    /** Services on the same terms are charged together, so that a cap on a bill's penalty holds for the whole bill. */
    private static List<ChargeToPost> owedOn(AccountPosition position, LocalDate day, Extent extent) {
        Map<List<Object>, List<ServiceWithTerms>> alike = new LinkedHashMap<>();
        for (ServiceWithTerms service : position.history().services()) {
            alike.computeIfAbsent(LateCharges.termsOf(service.on(day)), terms -> new ArrayList<>())
                    .add(service);
        }
        Map<String, ChargeToPost> owed = new LinkedHashMap<>();
        for (List<ServiceWithTerms> services : alike.values()) {
            Set<Long> ids = services.stream().map(ServiceWithTerms::id).collect(Collectors.toSet());
            Function<LocalDate, List<OpenItem>> overdue = morning -> position.overdueOn(morning).stream()
                    .filter(item -> ids.contains(item.service()))
                    .toList();
            RuleContext context = services.get(0).on(day);
            List<OpenItem> today = overdue.apply(day);
            if (extent != Extent.WITH_BILL && !today.isEmpty()) {
                long service = today.get(today.size() - 1).service();
                LateCharges.on(context, owed(today)).forEach(charge -> add(owed, day, service, charge, null));
            }
            List<Charge> bills = !LateCharges.postWithBills(context.book())
                    ? List.of()
                    : position.replay().bills.stream()
                            .filter(bill -> position.history().shares(bill).keySet().stream()
                                    .anyMatch(id -> position.history()
                                            .service(id)
                                            .book()
                                            .id()
                                            .equals(context.book().id())))
                            .toList();
            LocalDate previous = bills.stream()
                    .map(Charge::date)
                    .filter(day::isAfter)
                    .max(Comparator.naturalOrder())
                    .orElse(null);
            Charge carrier = bills.stream()
                    .filter(bill -> bill.date().equals(day))
                    .findFirst()
                    .orElse(null);
            if (previous != null && carrier != null) {
                long service = services.stream()
                        .filter(each -> each.runsOn(day))
                        .findFirst()
                        .orElse(services.get(0))
                        .id();
                LateCharges.withBill(context, previous, eve -> owed(overdue.apply(eve.plusDays(1))))
                        .ifPresent(charge -> add(owed, day, service, charge, carrier.due()));
            }
        }
        return List.copyOf(owed.values());
    }

    private static void add(
            Map<String, ChargeToPost> owed, LocalDate day, long service, Assessment charge, @Nullable LocalDate due) {
        String name = owed.containsKey(charge.id()) ? charge.id() + ":service-" + service : charge.id();
        var named = new Assessment(
                name, charge.label(), charge.amount(), charge.clause(), charge.discretionary(), charge.steps());
        owed.put(name, new ChargeToPost(day, service, named, due, 0));
    }

    /** Totals the items by bill, since one bill's amount may cover several services and earlier bills. */
    private static List<Owed> owed(List<OpenItem> items) {
        Map<String, Owed> owed = new TreeMap<>(PaymentPriority.KEYS);
        for (OpenItem item : items) {
            LateCharges.Kind kind = switch (item.charge().kind()) {
                case BILL -> LateCharges.Kind.BILL;
                case LATE_CHARGE -> LateCharges.Kind.LATE_CHARGE;
                default -> LateCharges.Kind.OTHER;
            };
            String id = (kind == LateCharges.Kind.BILL ? item.bill() : item.charge()).key();
            owed.merge(
                    id,
                    new Owed(id, kind, Objects.requireNonNull(item.due()), item.unpaid()),
                    (one, other) -> new Owed(id, kind, one.due(), one.unpaid().plus(other.unpaid())));
        }
        return List.copyOf(owed.values());
    }
}
