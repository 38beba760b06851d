package org.ratebook.office.studio;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.rating.ScheduleNeeds;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.schedules.Qualifications;
import org.ratebook.office.studio.rules.BilledHistory;
import org.ratebook.office.studio.rules.Repricer;
import org.ratebook.office.studio.sql.BilledHistoryStore;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Finds the cheapest schedule that each service of a book qualifies for. No service's schedule is changed. */
@Component
public record CheapestSchedules(
        BilledHistoryStore store,
        TransactionTemplate transaction,
        RateDrafts drafts,
        BilledHistory history,
        Qualifications qualifications) {
    /**
     * The last search of a book.
     *
     * @param cheaper how many of the services would pay less on another schedule
     */
    public record Search(String book, TestPeriod period, long services, long cheaper, Money saving) {}

    private record Cost(String schedule, Money total) {}

    /** Searches the active services, replacing the book's previous search. Call this outside a transaction. */
    public void search(String book, TestPeriod period, LocalDate today, Progress progress) {
        Repricer prices = drafts.present(book).atLatest();
        List<String> metered = prices.book().schedules().keySet().stream()
                .filter(id -> ScheduleNeeds.of(prices.book(), id).metered())
                .toList();
        Map<Long, String> schedules = store.presentSchedules(book, today);
        List<ScheduleAdvice> found = Collections.synchronizedList(new ArrayList<>());
        history.forEachService(
                book,
                period.checked(),
                progress,
                service -> Optional.ofNullable(schedules.get(service.serviceId()))
                        .flatMap(present -> cost(prices, service, present))
                        .ifPresent(present -> found.add(advice(
                                service,
                                present,
                                metered.contains(present.schedule())
                                        ? cheapest(prices, service, present, metered, today)
                                        : present))));
        transaction.executeWithoutResult(status -> store.replaceAdvice(book, period, found));
    }

    /** Checking eligibility takes queries, so it is done only if some schedule is cheaper. */
    private Cost cheapest(
            Repricer prices, BilledHistory.OfService service, Cost present, List<String> schedules, LocalDate today) {
        List<Cost> cheaper = schedules.stream()
                .filter(id -> !id.equals(present.schedule()))
                .flatMap(id -> cost(prices, service, id).stream())
                .filter(cost -> cost.total().compareTo(present.total()) < 0)
                .toList();
        List<String> open = cheaper.isEmpty() ? List.of() : qualifications.schedules(service.serviceId(), today);
        return cheaper.stream()
                .filter(cost -> open.contains(cost.schedule()))
                .min(Comparator.comparing(Cost::total))
                .orElse(present);
    }

    /** Empty where the meter or the inputs do not give what the schedule needs. */
    private static Optional<Cost> cost(Repricer prices, BilledHistory.OfService service, String schedule) {
        try {
            return Optional.of(new Cost(
                    schedule,
                    service.periods().stream()
                            .map(period -> prices.rate(period, schedule).total())
                            .reduce(Money.ZERO, Money::plus)));
        } catch (Refusal cannotBePriced) {
            return Optional.empty();
        }
    }

    private static ScheduleAdvice advice(BilledHistory.OfService service, Cost present, Cost cheapest) {
        return new ScheduleAdvice(
                service.serviceId(),
                service.account().number(),
                service.account().name(),
                service.periods().get(0).part().address(),
                service.periods().size(),
                present.schedule(),
                present.total(),
                cheapest.schedule(),
                cheapest.total(),
                present.total().minus(cheapest.total()));
    }
}
