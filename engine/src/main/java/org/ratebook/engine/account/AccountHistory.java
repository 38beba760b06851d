package org.ratebook.engine.account;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.Event.Charge;
import org.ratebook.engine.account.Event.Credit;
import org.ratebook.engine.collections.Debt;
import org.ratebook.engine.collections.LateCharges;
import org.ratebook.engine.terms.ChargeKind;

/** An account's services and events, from which its position on any day is computed. Event order is irrelevant. */
public final class AccountHistory {

    private final List<ServiceWithTerms> services;
    private final List<Event> events;
    private final Map<Class<?>, List<Event>> byType = new HashMap<>();
    private final Map<String, Charge> charges = new HashMap<>();
    private final Map<String, LocalDate> reversed = new HashMap<>();
    private final Map<String, Debt.BackBill> backBills = new HashMap<>();
    private final Map<String, Event.BillParts> billParts = new HashMap<>();

    /** The last date of a ledger entry. */
    private final LocalDate lastEntry;

    /** Cached, because close of day asks for the same position several times. */
    private volatile @Nullable AccountPosition lastInHindsight;

    public AccountHistory(List<ServiceWithTerms> services, List<? extends Event> events) {
        this.services = services.stream()
                .sorted(Comparator.comparingLong(ServiceWithTerms::id))
                .toList();
        this.events = List.copyOf(events);
        LocalDate last = LocalDate.MIN;
        for (Event event : events) {
            LocalDate date = LocalDate.MIN;
            byType.computeIfAbsent(event.getClass(), type -> new ArrayList<>()).add(event);
            if (event instanceof Charge charge) {
                charges.put(charge.key(), charge);
                date = charge.date();
            } else if (event instanceof Credit credit) {
                date = credit.date();
            } else if (event instanceof Event.Reversal reversal) {
                reversed.put(reversal.of(), reversal.date());
                date = reversal.date();
            } else if (event instanceof Event.BackBill backBill) {
                backBills.put(backBill.charge(), backBill.corrects());
            } else if (event instanceof Event.BillParts parts) {
                billParts.put(parts.bill(), parts);
            }
            last = date.isAfter(last) ? date : last;
        }
        this.lastEntry = last;
    }

    /** The position at the end of a day, as it stood then. Its open items add up to that day's balance. */
    public AccountPosition on(LocalDate day) {
        return lastEntry.isAfter(day) ? new AccountPosition(this, day, day) : inHindsight(day);
    }

    /**
     * The position at the end of a day, given all that is known now: a check that came back later never paid, and a bill
     * that was cancelled or lowered later was never owed.
     */
    public AccountPosition inHindsight(LocalDate day) {
        AccountPosition position = lastInHindsight;
        if (position == null || !position.day().equals(day)) {
            position = new AccountPosition(this, day, LocalDate.MAX);
            lastInHindsight = position;
        }
        return position;
    }

    /** The position with every entry included: on the day given, or on the last entry's or notice's day if later. */
    public AccountPosition latest(LocalDate day) {
        return on(lastDay(day));
    }

    /** The last day with an entry or a notice, or the day given if that is later. */
    public LocalDate lastDay(LocalDate day) {
        return Stream.concat(
                        Stream.of(lastEntry),
                        all(Event.NoticeGiven.class).stream()
                                .map(notice -> notice.given().on()))
                .reduce(day, (one, other) -> other.isAfter(one) ? other : one);
    }

    public AccountHistory with(Collection<? extends Event> more) {
        return new AccountHistory(
                services, Stream.concat(events.stream(), more.stream()).toList());
    }

    /** Omits the payments, plans, extensions, disputes, circumstances and shut-offs dated on or after a day. */
    public AccountHistory atStartOf(LocalDate day) {
        return without(event -> (event instanceof Credit credit
                        && credit.kind() == Credit.Kind.PAYMENT
                        && !credit.date().isBefore(day))
                || (event instanceof Event.Plan plan && !plan.signed().isBefore(day))
                || (event instanceof Event.Extension extension
                        && !extension.granted().isBefore(day))
                || (event instanceof Event.Dispute dispute && !dispute.from().isBefore(day))
                || (event instanceof Event.Household household
                        && !household.since().isBefore(day))
                || (event instanceof Event.ShutOff off && !off.date().isBefore(day)));
    }

    /** As if the payments that were reversed on a day or later had never been offered. */
    public AccountHistory withoutPaymentsReversedFrom(LocalDate day) {
        Set<String> keys = all(Credit.class).stream()
                .filter(credit -> credit.kind() == Credit.Kind.PAYMENT)
                .map(Credit::key)
                .filter(key -> reversed.containsKey(key) && !reversed.get(key).isBefore(day))
                .collect(Collectors.toSet());
        return keys.isEmpty()
                ? this
                : without(event -> (event instanceof Credit credit && keys.contains(credit.key()))
                        || (event instanceof Event.Reversal reversal && keys.contains(reversal.of())));
    }

    public AccountHistory without(Predicate<Event> left) {
        return new AccountHistory(
                services, events.stream().filter(left.negate()).toList());
    }

    @SuppressWarnings("unchecked") // Each list holds the one class that it is filed under.
    public <T extends Event> List<T> all(Class<T> type) {
        return (List<T>) byType.getOrDefault(type, List.of());
    }

    public boolean has(Class<? extends Event> type) {
        return byType.containsKey(type);
    }

    /** Oldest first. */
    public List<ServiceWithTerms> services() {
        return services;
    }

    public ServiceWithTerms service(long id) {
        for (ServiceWithTerms service : services) {
            if (service.id() == id) {
                return service;
            }
        }
        throw new IllegalArgumentException("The account has no service " + id);
    }

    /**
     * The service whose terms govern what belongs to no one service, such as a plan or an adjustment: the newest that is
     * running, or else the last to stop. Empty for an account that has never had one.
     */
    public Optional<ServiceWithTerms> mainService(LocalDate day) {
        if (services.size() == 1) {
            return Optional.of(services.get(0));
        }
        return services.stream()
                .max(Comparator.comparing((ServiceWithTerms service) -> service.runsOn(day))
                        .thenComparing(service -> !service.startsOn().isAfter(day))
                        .thenComparing(service -> service.runsOn(day)
                                ? service.startsOn()
                                : Objects.requireNonNullElse(service.stopsOn(), LocalDate.MIN))
                        .thenComparing(ServiceWithTerms::id));
    }

    /** The services that have neither stopped nor been shut off. Only these get shut-off warnings. */
    public Stream<ServiceWithTerms> activeServices(LocalDate day) {
        return services.stream()
                .filter(service ->
                        service.stopsOn() == null || service.stopsOn().isAfter(day))
                .filter(service -> all(Event.ShutOff.class).stream()
                        .noneMatch(off -> off.service() == service.id() && off.lastsOn(day)));
    }

    /** The earliest day affected by entries from a day on: a reversal or allowance takes effect retroactively. */
    public LocalDate earliestAffectedDay(LocalDate from) {
        return links().filter(link -> !link.to().isBefore(from))
                .map(Link::from)
                .reduce(from, (one, other) -> other.isBefore(one) ? other : one);
    }

    /** The dates of an entry ({@link LocalDate#MIN} if it is missing) and of a later one that reverses or lowers it. */
    record Link(LocalDate from, LocalDate to) {}

    Stream<Link> links() {
        Map<String, LocalDate> dates = new HashMap<>();
        all(Credit.class).forEach(credit -> dates.put(credit.key(), credit.date()));
        Stream<Link> lowerings = reductions()
                .filter(lowering -> dates.containsKey(lowering.credit()))
                .map(lowering ->
                        new Link(dateOf(lowering.charge()), Objects.requireNonNull(dates.get(lowering.credit()))));
        Stream<Link> reversals = all(Event.Reversal.class).stream()
                .map(reversal -> new Link(dates.getOrDefault(reversal.of(), dateOf(reversal.of())), reversal.date()));
        return Stream.concat(lowerings, reversals);
    }

    Stream<Event.Reduction> reductions() {
        return Stream.concat(
                all(Event.Reduction.class).stream(),
                all(Credit.class).stream()
                        .filter(credit -> credit.kind() == Credit.Kind.ALLOWANCE)
                        .flatMap(credit -> Stream.ofNullable(credit.appliesTo())
                                .map(charge -> new Event.Reduction(credit.key(), charge, credit.amount()))));
    }

    List<Event> events() {
        return events;
    }

    @Nullable
    Charge charge(String key) {
        return charges.get(key);
    }

    @Nullable
    LocalDate reversedOn(String key) {
        return reversed.get(key);
    }

    boolean isInForce(String key, LocalDate knownOn) {
        LocalDate on = reversed.get(key);
        return on == null || on.isAfter(knownOn);
    }

    /** A charge's amount by service. A negative part is netted against the others. */
    SortedMap<Long, Money> shares(Charge charge) {
        SortedMap<Long, Money> shares = new TreeMap<>();
        Event.BillParts parts = billParts.get(charge.key());
        if (parts != null) {
            shares.putAll(parts.byService());
        }
        if (shares.isEmpty()) {
            Long own = charge.service();
            shares.put(
                    own != null
                            ? own
                            : mainService(charge.date())
                                    .map(ServiceWithTerms::id)
                                    .orElse(0L),
                    charge.amount());
        }
        Money left = charge.amount();
        for (Map.Entry<Long, Money> share : shares.entrySet()) {
            share.setValue(share.getValue().min(left).max(Money.ZERO));
            left = left.minus(share.getValue());
        }
        return shares;
    }

    /** Whether the keys include this charge, or a bill or late charge that it replaced. */
    boolean includesCharge(Set<String> keys, Charge charge) {
        for (Event.Rebill rebill : all(Event.Rebill.class)) {
            if (rebill.bill().equals(charge.key()) && keys.contains(rebill.replaces())) {
                return true;
            }
        }
        return keys.contains(charge.key()) || versions(charge).anyMatch(version -> keys.contains(version.key()));
    }

    Optional<Debt.BackBill> corrects(String charge) {
        return Optional.ofNullable(backBills.get(charge));
    }

    /** The charge whose dispute covers this one: for a late charge on a disputed bill, that bill; otherwise itself. */
    Charge contestedWith(Charge charge) {
        if (charge.kind() == ChargeKind.LATE_CHARGE) {
            for (Event.Dispute dispute : all(Event.Dispute.class)) {
                Charge bill = charges.get(dispute.charge());
                if (bill != null
                        && all(Event.LateCharge.class).stream()
                                .anyMatch(late -> late.charge().equals(charge.key())
                                        && LateCharges.isOn(late.name(), bill.key()))) {
                    return bill;
                }
            }
        }
        return charge;
    }

    /** On an account with several services, the notices whose amount a payment matches. It pays their bills first. */
    List<Event.NoticeGiven> noticesMatching(Credit payment) {
        return services.size() < 2 || payment.kind() != Credit.Kind.PAYMENT || payment.appliesTo() != null
                ? List.of()
                : all(Event.NoticeGiven.class).stream()
                        .filter(notice -> notice.asked().equals(payment.amount()) && notice.isFollowedBy(payment))
                        .sorted(ShutOffFactsBuilder.AS_SENT.reversed())
                        .toList();
    }

    /** Whether a charge has ever been disputed, or corrects earlier bills. */
    boolean isContested(String charge) {
        for (Event.Dispute dispute : all(Event.Dispute.class)) {
            if (dispute.charge().equals(charge)) {
                return true;
            }
        }
        return backBills.containsKey(charge);
    }

    /** A charge's entry order. A lowered late charge keeps its original's, since bills may already have shown that. */
    long firstEntered(Charge charge) {
        return versions(charge)
                .filter(version -> version.amount().compareTo(charge.amount()) >= 0)
                .mapToLong(Charge::entered)
                .reduce(charge.entered(), Math::min);
    }

    /** Every posted version of a late charge that has been recalculated. */
    private Stream<Charge> versions(Charge charge) {
        if (charge.kind() != ChargeKind.LATE_CHARGE || !has(Event.Reversal.class)) {
            return Stream.empty();
        }
        List<Event.LateCharge> all = all(Event.LateCharge.class);
        return all.stream()
                .filter(own -> own.charge().equals(charge.key()))
                .flatMap(own -> all.stream().filter(other -> other.name().equals(own.name())))
                .flatMap(version -> Stream.ofNullable(charge(version.charge())));
    }

    private LocalDate dateOf(String key) {
        Charge charge = charges.get(key);
        return charge == null ? LocalDate.MIN : charge.date();
    }
}
