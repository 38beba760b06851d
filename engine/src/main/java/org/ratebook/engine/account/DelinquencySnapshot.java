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
import org.ratebook.engine.collections.Debt;
import org.ratebook.engine.collections.DueNotice;
import org.ratebook.engine.collections.NoticeTimeline;
import org.ratebook.engine.collections.ShutOffFacts;
import org.ratebook.engine.collections.ShutOffGuard;
import org.ratebook.engine.collections.ShutOffVerdict;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.terms.NoticeRule;

/** An account in collections on one day. Each service is noticed and shut off under its own book, for its own arrears. */
public final class DelinquencySnapshot {

    private static final String HOME = "residential";

    private final AccountPosition position;
    private final Customer customer;
    private final Map<Long, ShutOffFacts> facts = new HashMap<>();

    /**
     * Facts from the customer's billing history.
     *
     * @param monthlyBill the average over a year
     * @param billedAsHomeOn the date of the last bill in the residential class
     */
    public record Customer(Money monthlyBill, @Nullable LocalDate billedAsHomeOn) {}

    public DelinquencySnapshot(AccountHistory history, Customer customer, LocalDate day) {
        this.position = history.inHindsight(day);
        this.customer = customer;
    }

    public AccountPosition position() {
        return position;
    }

    public DelinquencySnapshot with(AccountHistory history, LocalDate day) {
        return new DelinquencySnapshot(history, customer, day);
    }

    /** May the service be shut off on this day? */
    public ShutOffVerdict verdict(long service, String ground) {
        return ShutOffGuard.ask(context(service), facts(service), ground);
    }

    public Money pastDue(long service) {
        return position.unpaid(item -> item.service() == service && item.isPastDue(position.day()));
    }

    /** The violations found at a service that have not been cured. */
    public Stream<ShutOffFacts.Violation> openViolations(long service) {
        return facts(service).violations().stream().filter(found -> found.standsOn(position.day()));
    }

    /** The notices that have fallen due and have not been given. */
    public List<DueNotice> dueNotices() {
        return new NoticeDrafter(this).due();
    }

    /** Drafts each notice that is due and can be mailed. Notice periods run from {@code sentOn}. */
    public List<ServiceNotice> mail(LocalDate sentOn) {
        return new NoticeDrafter(this).mail(sentOn);
    }

    /**
     * Drafts a notice that staff give on this day, once for each book that requires it.
     *
     * @throws Refusal if it would count for no service
     */
    public List<ServiceNotice> give(String kind, NoticeRule.Delivery by) {
        return new NoticeDrafter(this).give(kind, by);
    }

    /** The payments needed to prevent pending shut-offs, soonest first. Most accounts have one or none. */
    public List<ShutOffDemand> demands() {
        Map<List<Object>, ShutOffDemand> alike = new LinkedHashMap<>();
        served().forEach(service -> demand(service.id())
                .ifPresent(demand -> alike.merge(
                        List.of(service.book().utility(), demand.payBy(), demand.notice() == null),
                        demand,
                        (one, other) -> new ShutOffDemand(
                                Stream.concat(one.services().stream(), other.services().stream())
                                        .collect(Collectors.toSet()),
                                one.amount().max(other.amount()),
                                one.payBy(),
                                one.notice()))));
        return alike.values().stream()
                .sorted(Comparator.comparing(ShutOffDemand::payBy))
                .toList();
    }

    /** The payment that prevents a service's shut-off; empty if no notice is in force or a protection suspends it. */
    public Optional<ShutOffDemand> demand(long service) {
        LocalDate day = position.day();
        if (position.unpaid(underShutOffNotice(service)).isZero()) {
            return Optional.empty();
        }
        // One letter gives one amount for all of a utility's services. Any other amount is applied in the usual order.
        String utility = position.history().service(service).book().utility();
        Money amount =
                position.toClear(served().filter(other -> other.book().utility().equals(utility))
                        .map(other -> underShutOffNotice(other.id()))
                        .reduce(underShutOffNotice(service), Predicate::or));

        LocalDate payBy = null;
        Event.NoticeGiven newest = null;
        for (Event.NoticeGiven notice : ShutOffFactsBuilder.notices(position, service)) {
            if (facts(service).isStillAboutDebt(notice.given(), day)
                    && position.unpaidOfNotice(notice).signum() > 0) {
                payBy = payBy == null || notice.given().payBy().isAfter(payBy)
                        ? notice.given().payBy()
                        : payBy;
                newest = notice;
            }
        }
        return Optional.of(
                newest == null || payBy == null
                        ? new ShutOffDemand(Set.of(service), amount, day.minusDays(1), null)
                        : new ShutOffDemand(
                                Set.of(service), amount.min(position.unpaidOfNotice(newest)), payBy, newest.id()));
    }

    /** The earliest shut-off date in a notice for an active service, where the debt or violation remains. */
    public Optional<LocalDate> scheduledShutOffDay() {
        return served().flatMap(service -> scheduledShutOffDay(service.id()).stream())
                .min(Comparator.naturalOrder());
    }

    public Optional<LocalDate> scheduledShutOffDay(long service) {
        ShutOffFacts own = facts(service);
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
                        Stream.ofNullable(LateChargeRecalculation.nextDay(position, day.plusDays(1))),
                        served().filter(service -> !isInGoodStanding())
                                .flatMap(service ->
                                        NoticeTimeline.nextDay(context(service.id()), facts(service.id())).stream()),
                        history.all(Charge.class).stream().map(Charge::date),
                        // Returned payments count too: each covered an earlier one until its own return.
                        history.all(Credit.class).stream().map(Credit::date),
                        history.all(Event.Household.class).stream()
                                .flatMap(household -> Stream.concat(
                                        Stream.of(household.since()), Stream.ofNullable(household.until()))),
                        history.all(Event.ViolationFound.class).stream()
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
                && history.all(Event.PaymentReturned.class).contains(new Event.PaymentReturned(payment.key()))
                && history.all(Credit.class).stream()
                                .filter(again ->
                                        again.kind() == Credit.Kind.PAYMENT && history.isInForce(again.key(), day))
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
        return !history.has(Event.ViolationFound.class)
                && !history.has(Event.ShutOff.class)
                && position.items().stream()
                        .noneMatch(item -> item.due() != null && item.due().isBefore(position.day()));
    }

    /** The items for which a service's shut-off is pending. Each installment of a back-bill is noticed separately. */
    Predicate<OpenItem> underShutOffNotice(long service) {
        List<Debt> pursued = pastDue(service).isZero()
                ? List.of()
                : NoticeTimeline.debtsUnderNotice(context(service), facts(service));
        return item -> item.service() == service
                && pursued.stream()
                        .anyMatch(debt -> debt.id().equals(item.bill().key())
                                && debt.due().equals(item.due()));
    }

    /** Debt incurred as a residential customer keeps residential protections after a change of class. */
    RuleContext context(long service) {
        RuleContext own = position.history().service(service).on(position.day());
        LocalDate home = customer.billedAsHomeOn();
        return home != null
                        && facts(service).debts().stream()
                                .anyMatch(debt -> !debt.presented().isAfter(home))
                ? new RuleContext(own.book(), HOME, own.on(), own.inputs(), own.values())
                : own;
    }

    ShutOffFacts facts(long service) {
        return facts.computeIfAbsent(
                service, id -> new ShutOffFactsBuilder(position, id).facts(customer.monthlyBill()));
    }

    Stream<ServiceWithTerms> served() {
        return position.history().activeServices(position.day());
    }
}
