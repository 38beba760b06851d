package org.ratebook.engine.account;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.account.Event.Charge;
import org.ratebook.engine.account.Event.Credit;
import org.ratebook.engine.collections.AccountFacts;
import org.ratebook.engine.collections.Debt;
import org.ratebook.engine.collections.DueNotice;
import org.ratebook.engine.collections.NoticeTimeline;
import org.ratebook.engine.collections.ShutOffGuard;
import org.ratebook.engine.collections.ShutOffVerdict;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.engine.terms.NoticeRule;

/** An account in collections on one day. Each service is noticed and shut off under its own book, for its own arrears. */
public final class Delinquency {

    private static final String HOME = "residential";

    private final AccountPosition position;
    private final Customer customer;
    private final Map<Long, AccountFacts> facts = new HashMap<>();

    /**
     * What past bills say of the customer.
     *
     * @param monthlyBill the average over a year
     * @param billedAsHomeOn the day of the last bill as a home
     */
    public record Customer(Money monthlyBill, @Nullable LocalDate billedAsHomeOn) {}

    public Delinquency(AccountHistory history, Customer customer, LocalDate day) {
        this.position = history.inHindsight(day);
        this.customer = customer;
    }

    public AccountPosition position() {
        return position;
    }

    public Delinquency with(AccountHistory history, LocalDate day) {
        return new Delinquency(history, customer, day);
    }

    /** May the service be shut off on this day? */
    public ShutOffVerdict verdict(long service, String ground) {
        return ShutOffGuard.ask(inquiry(service), facts(service), ground);
    }

    public Money pastDue(long service) {
        return position.unpaid(item -> item.service() == service && item.isPastDue(position.day()));
    }

    /** What staff have found at a service, and has not been put right. */
    public Stream<AccountFacts.Violation> findings(long service) {
        return facts(service).violations().stream().filter(found -> found.standsOn(position.day()));
    }

    /** The notices that have fallen due and have not been given. */
    public List<DueNotice> dueNotices() {
        return new NoticeRun(this).due();
    }

    /** Draws up each notice that is due and can go by mail. Their periods run from the day on which they are sent. */
    public List<ServiceNotice> mail(LocalDate sentOn) {
        return new NoticeRun(this).mail(sentOn);
    }

    /**
     * Draws up a notice that staff give on this day, once for each book that calls for it.
     *
     * @throws Refusal if it would count for no service
     */
    public List<ServiceNotice> give(String kind, NoticeRule.Delivery by) {
        return new NoticeRun(this).give(kind, by);
    }

    /** The payments that prevent the shut-offs which are pending, soonest first. Most accounts have one or none. */
    public List<Demand> demands() {
        Map<List<Object>, Demand> alike = new LinkedHashMap<>();
        served().forEach(service -> demand(service.id())
                .ifPresent(demand -> alike.merge(
                        List.of(service.book().utility(), demand.payBy(), demand.notice() == null),
                        demand,
                        (one, other) -> new Demand(
                                Stream.concat(one.services().stream(), other.services().stream())
                                        .collect(Collectors.toSet()),
                                one.amount().max(other.amount()),
                                one.payBy(),
                                one.notice()))));
        return alike.values().stream()
                .sorted(Comparator.comparing(Demand::payBy))
                .toList();
    }

    /** Empty while no notice of a shut-off for debt stands, or a protection holds the notices back. */
    public Optional<Demand> demand(long service) {
        LocalDate day = position.day();
        if (position.unpaid(pursued(service)).isZero()) {
            return Optional.empty();
        }
        // One letter names one sum for all of a utility's services. Any sum but the letter's own pays in the usual
        // order.
        String utility = position.history().service(service).book().utility();
        Money amount =
                position.toClear(served().filter(other -> other.book().utility().equals(utility))
                        .map(other -> pursued(other.id()))
                        .reduce(pursued(service), Predicate::or));

        LocalDate payBy = null;
        Event.Noticed newest = null;
        for (Event.Noticed notice : ServiceFacts.notices(position, service)) {
            if (facts(service).isStillAboutDebt(notice.given(), day)
                    && position.stillAsked(notice).signum() > 0) {
                payBy = payBy == null || notice.given().payBy().isAfter(payBy)
                        ? notice.given().payBy()
                        : payBy;
                newest = notice;
            }
        }
        return Optional.of(
                newest == null || payBy == null
                        ? new Demand(Set.of(service), amount, day.minusDays(1), null)
                        : new Demand(Set.of(service), amount.min(position.stillAsked(newest)), payBy, newest.id()));
    }

    /** The earliest shut-off day named for a running service, by a notice whose subject still stands. */
    public Optional<LocalDate> noticedFor() {
        return served().flatMap(service -> noticedFor(service.id()).stream()).min(Comparator.naturalOrder());
    }

    public Optional<LocalDate> noticedFor(long service) {
        AccountFacts own = facts(service);
        LocalDate day = position.day();
        return own.notices().stream()
                .filter(notice -> own.isStillAboutDebt(notice, day) || own.isStillAboutViolation(notice, day))
                .flatMap(notice -> Stream.ofNullable(notice.notBefore()))
                .max(Comparator.naturalOrder());
    }

    /** The next day on which anything can change without a new event. Nothing need be asked before it. */
    public Optional<LocalDate> nextDay() {
        LocalDate day = position.day();
        AccountHistory history = position.history();
        return Stream.of(
                        Stream.ofNullable(position.replay().after(day)),
                        Stream.ofNullable(LateChargeReview.nextDay(position, day.plusDays(1))),
                        served().filter(service -> !isInGoodStanding())
                                .flatMap(service ->
                                        NoticeTimeline.nextDay(inquiry(service.id()), facts(service.id())).stream()),
                        history.all(Charge.class).stream().map(Charge::date),
                        // Even one that came back had made good an earlier one for a time.
                        history.all(Credit.class).stream().map(Credit::date),
                        history.all(Event.Household.class).stream()
                                .flatMap(household -> Stream.concat(
                                        Stream.of(household.since()), Stream.ofNullable(household.until()))),
                        history.all(Event.Finding.class).stream()
                                .map(finding -> finding.violation().found()),
                        history.all(Event.ShutOff.class).stream()
                                .flatMap(
                                        off -> Stream.concat(Stream.of(off.date()), Stream.ofNullable(off.restored()))))
                .flatMap(each -> each)
                .filter(day::isBefore)
                .min(Comparator.naturalOrder());
    }

    /** Whether a payment has come back by a day, and as much has not been paid again since. */
    public static boolean isOutstanding(AccountHistory history, Credit payment, LocalDate day) {
        LocalDate returned = history.reversedOn(payment.key());
        return returned != null
                && !returned.isAfter(day)
                && history.all(Event.Returned.class).contains(new Event.Returned(payment.key()))
                && history.all(Credit.class).stream()
                                .filter(again ->
                                        again.kind() == Credit.Kind.PAYMENT && history.stands(again.key(), day))
                                .filter(again -> !again.date().isBefore(returned)
                                        && !again.date().isAfter(day))
                                .map(Credit::amount)
                                .reduce(payment.amount(), Money::minus)
                                .signum()
                        > 0;
    }

    /** With nothing past its first due date, no finding and no shut-off, the book need not be asked about notices. */
    boolean isInGoodStanding() {
        AccountHistory history = position.history();
        return !history.has(Event.Finding.class)
                && !history.has(Event.ShutOff.class)
                && position.items().stream()
                        .noneMatch(item -> item.due() != null && item.due().isBefore(position.day()));
    }

    /** The items for which a shut-off of a service is pending. Each installment of a correction takes its own turn. */
    Predicate<OpenItem> pursued(long service) {
        List<Debt> pursued =
                pastDue(service).isZero() ? List.of() : NoticeTimeline.pursued(inquiry(service), facts(service));
        return item -> item.service() == service
                && pursued.stream()
                        .anyMatch(debt -> debt.id().equals(item.bill().key())
                                && debt.due().equals(item.due()));
    }

    /** A debt run up as a home keeps a home's rights, whatever the class is changed to. */
    Inquiry inquiry(long service) {
        Inquiry own = position.history().service(service).on(position.day());
        LocalDate home = customer.billedAsHomeOn();
        return home != null
                        && facts(service).debts().stream()
                                .anyMatch(debt -> !debt.presented().isAfter(home))
                ? new Inquiry(own.book(), HOME, own.on(), own.inputs(), own.values())
                : own;
    }

    AccountFacts facts(long service) {
        return facts.computeIfAbsent(service, id -> new ServiceFacts(position, id).facts(customer.monthlyBill()));
    }

    Stream<GovernedService> served() {
        return position.history().served(position.day());
    }
}
