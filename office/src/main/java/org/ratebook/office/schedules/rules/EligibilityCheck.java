package org.ratebook.office.schedules.rules;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.schedules.Eligibility;
import org.ratebook.engine.terms.ScheduleTerms;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.closeofday.CloseOfDayStep;
import org.ratebook.office.platform.Lists;
import org.ratebook.office.platform.tasks.FaultIsolation;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.schedules.sql.BilledMonths;
import org.ratebook.office.schedules.sql.ScheduleStore;
import org.ratebook.office.schedules.sql.ScheduleStore.Candidate;
import org.ratebook.office.schedules.sql.ScheduleStore.Circumstances;
import org.ratebook.office.schedules.sql.ScheduleStore.ServiceRow;
import org.ratebook.office.tariffs.Edition;
import org.ratebook.office.tariffs.TariffCatalog;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/**
 * Compares services with their schedules' limits after each bill, and queues a transfer for those that have crossed
 * one. Makes the transfer at once where the tariff orders it.
 */
@Component
@Order(70)
public record EligibilityCheck(
        ScheduleStore store,
        TariffLibrary library,
        JsonMapper json,
        BilledMonths months,
        MandatoryTransfers transfers,
        Services services,
        FaultIsolation isolation)
        implements CloseOfDayStep {
    private static final int CHUNK = 10_000;

    /** A service that has crossed a limit, and whether it is new to the queue. */
    private record Found(ServiceRow service, Edition edition, int queued, boolean mustMove) {}

    private record Crossed(ScheduleTerms.Limit limit, List<String> choices) {}

    private record Case(Circumstances circumstances, List<Eligibility.BilledMonth> months) {}

    @Override
    public String name() {
        return "Watch schedules' limits";
    }

    /** Checks the services billed that day, those with a waiting transfer, and those in this step's exception queue. */
    @Override
    public long close(LocalDate day, FaultIsolation.Batch batch) {
        Set<Candidate> due = new LinkedHashSet<>(store.billedOrWaiting(day));
        services.ofAccounts(batch.queuedAccounts())
                .forEach((account, own) -> own.forEach(service -> due.add(new Candidate(service.id(), account))));
        return check(List.copyOf(due), day, batch, Progress.NONE);
    }

    /** Checks every running service, as after a conversion or a change to a book. Returns how many it queued. */
    public long checkAll(LocalDate day, Progress progress) {
        List<Candidate> running = store.runningServices();
        return isolation.run(name(), day, batch -> check(running, day, batch, progress));
    }

    private long check(List<Candidate> candidates, LocalDate day, FaultIsolation.Batch batch, Progress progress) {
        long queued = 0;
        long seen = 0;
        for (List<Candidate> chunk : Lists.split(candidates, CHUNK)) {
            TariffCatalog catalog = library.catalog();
            List<Found> found = batch.scan(
                    chunk,
                    Candidate::accountId,
                    some -> load(some).entrySet().stream()
                            .flatMap(book -> judge(catalog.edition(book.getKey()), book.getValue(), day).stream())
                            .toList());
            queued += found.stream().mapToLong(Found::queued).sum();
            batch.each(
                    found.stream().filter(Found::mustMove).toList(),
                    each -> each.service().accountId(),
                    each -> {
                        transfers.make(each.service().id(), each.edition(), day);
                        return true;
                    });
            seen += chunk.size();
            progress.report(seen, candidates.size());
        }
        return queued;
    }

    private Map<String, List<ServiceRow>> load(List<Candidate> candidates) {
        long[] ids = candidates.stream().mapToLong(Candidate::serviceId).toArray();
        return store.services(ids).stream()
                .collect(Collectors.groupingBy(row -> row.circumstances().book(), TreeMap::new, Collectors.toList()));
    }

    private List<Found> judge(Edition edition, List<ServiceRow> ofBook, LocalDate day) {
        ScheduleTerms terms = edition.book().terms().scheduleChanges();
        Map<Long, List<Eligibility.BilledMonth>> billed = terms == null
                ? Map.of()
                : months.of(
                        ofBook.stream()
                                .filter(service -> countsMonths(
                                        terms, service.circumstances().schedule()))
                                .mapToLong(ServiceRow::id)
                                .toArray(),
                        terms,
                        day);
        Map<Case, Optional<Crossed>> verdicts = new HashMap<>();
        List<Found> found = new ArrayList<>();
        for (ServiceRow service : ofBook) {
            Optional<Crossed> crossed = service.stopped()
                    ? Optional.empty()
                    : verdicts.computeIfAbsent(
                            new Case(service.circumstances(), billed.getOrDefault(service.id(), List.of())),
                            each -> crossed(edition, each, day));
            boolean stillWaits = crossed.isPresent()
                    && service.circumstances().schedule().equals(service.waitingOn())
                    && crossed.get().limit().says().equals(service.waitingFor())
                    && crossed.get().limit().mandatory() == service.mandatory();
            if (service.waitingOn() != null && !stillWaits) {
                store.lapse(service.id(), day);
            }
            crossed.ifPresent(it -> found.add(new Found(
                    service,
                    edition,
                    stillWaits ? 0 : store.propose(service, it.limit(), it.choices(), day),
                    it.limit().mandatory())));
        }
        return found;
    }

    private static boolean countsMonths(ScheduleTerms terms, String schedule) {
        return terms.limits().stream()
                .anyMatch(limit -> limit.ofLast() != null && limit.schedules().contains(schedule));
    }

    /** A limit that forces a transfer takes priority over one that only allows it. */
    private Optional<Crossed> crossed(Edition edition, Case service, LocalDate day) {
        Circumstances circumstances = service.circumstances();
        RuleContext context = edition.context(circumstances.accountClass(), day)
                .withInputs(json.readValue(circumstances.inputs(), new TypeReference<Map<String, String>>() {}));
        try {
            return Eligibility.crossed(context, circumstances.schedule(), service.months()).stream()
                    .min(Comparator.comparing((ScheduleTerms.Limit limit) -> !limit.mandatory())
                            .thenComparing(ScheduleTerms.Limit::optional))
                    .map(limit -> new Crossed(limit, Eligibility.destinations(context, limit, service.months())));
        } catch (Refusal refusal) {
            // One service must neither stop close of day nor be skipped silently, so it is queued with the error.
            var unchecked = new ScheduleTerms.Limit(
                    List.of(),
                    Formula.parse("true"),
                    null,
                    null,
                    false,
                    true,
                    false,
                    List.of(),
                    "Its limits cannot be checked: " + refusal.problems().get(0),
                    edition.book().name());
            return Optional.of(new Crossed(unchecked, List.of()));
        }
    }
}
