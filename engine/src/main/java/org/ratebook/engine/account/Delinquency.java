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
     * Facts from the customer's billing history.
     *
     * @param monthlyBill the average over a year
     * @param billedAsHomeOn the date of the last bill in the residential class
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

    /** The violations found at a service that have not been cured. */
    public Stream<AccountFacts.Violation> findings(long service) {
        return facts(service).violations().stream().filter(found -> found.standsOn(position.day()));
    }

    /** The notices that have fallen due and have not been given. */
    public List<DueNotice> dueNotices() {
        return new NoticeRun(this).due();
    }

    /** Drafts each notice that is due and can be mailed. Notice periods run from {@code sentOn}. */
    public List<ServiceNotice> mail(LocalDate sentOn) {
        return new NoticeRun(this).mail(sentOn);
    }

    /**
     * Drafts a notice that staff give on this day, once for each book that requires it.
     *
     * @throws Refusal if it would count for no service
     */
    public List<ServiceNotice> give(String kind, NoticeRule.Delivery by) {
        return new NoticeRun(this).give(kind, by);
    }

    /** The payments needed to prevent pending shut-offs, soonest first. Most accounts have one or none. */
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

    /** The payment that prevents a service's shut-off; empty if no notice is in force or a protection suspends it. */
    public Optional<Demand> demand(long service) {
        LocalDate day = position.day();
        if (position.unpaid(pursued(service)).isZero()) {
            return Optional.empty();
        }
        // One letter gives one amount for all of a utility's services. Any other amount is applied in the usual order.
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

    /** The earliest shut-off date in a notice for an active service, where the debt or violation remains. */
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

    /** The next day on which anything can change without a new event. The account needs no review before then. */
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
                        // Returned payments count too: each covered an earlier one until its own return.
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

    /** Whether a payment was returned by a day, and later payments have not yet covered its amount. */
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

    /** No item past its original due date, no violation and no shut-off, so the notice rules can be skipped. */
    boolean isInGoodStanding() {
        AccountHistory history = position.history();
        return !history.has(Event.Finding.class)
                && !history.has(Event.ShutOff.class)
                && position.items().stream()
                        .noneMatch(item -> item.due() != null && item.due().isBefore(position.day()));
    }

    /** The items for which a service's shut-off is pending. Each installment of a back-bill is noticed separately. */
    Predicate<OpenItem> pursued(long service) {
        List<Debt> pursued =
                pastDue(service).isZero() ? List.of() : NoticeTimeline.pursued(inquiry(service), facts(service));
        return item -> item.service() == service
                && pursued.stream()
                        .anyMatch(debt -> debt.id().equals(item.bill().key())
                                && debt.due().equals(item.due()));
    }

    /** Debt incurred as a residential customer keeps residential protections after a change of class. */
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
