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
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.schedules.Eligibility;
import org.ratebook.engine.terms.ScheduleTerms;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.closeofday.CloseOfDayStep;
import org.ratebook.office.platform.Lists;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.tasks.FaultIsolation;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.schedules.sql.BilledMonths;
import org.ratebook.office.tariffs.Edition;
import org.ratebook.office.tariffs.TariffCatalog;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/**
 * Compares services with their schedules' limits after each bill, and queues those that have crossed one. It moves
 * those that the tariff itself transfers.
 */
@Component
@Order(70)
public record EligibilityCheck(
        SqlClient jdbc,
        TariffLibrary library,
        JsonMapper json,
        BilledMonths months,
        MandatoryTransfers transfers,
        Services services,
        FaultIsolation isolation)
        implements CloseOfDayStep {
    private static final int CHUNK = 10_000;

    record Watched(
            long id,
            long accountId,
            boolean stopped,
            @Nullable String waitingOn,
            @Nullable String waitingFor,
            boolean mandatory,
            Circumstances circumstances) {}

    /** All but the months that a verdict depends on, so that services alike in it are judged once. */
    record Circumstances(String book, String accountClass, String schedule, String inputs) {}

    private record Candidate(long serviceId, long accountId) {}

    /** A service that has crossed a limit, and whether it is new to the queue. */
    private record Found(Watched service, Edition edition, int queued, boolean mustMove) {}

    private record Crossed(ScheduleTerms.Limit limit, List<String> choices) {}

    private record Case(Circumstances circumstances, List<Eligibility.BilledMonth> months) {}

    @Override
    public String name() {
        return "Watch schedules' limits";
    }

    /** Looks at the services billed that day, those in the queue, and those whose accounts this step set aside. */
    @Override
    public long close(LocalDate day, FaultIsolation.Batch batch) {
        Set<Candidate> due = new LinkedHashSet<>(jdbc.list(Candidate.class, """
                select p.service_id, b.account_id from billing_bill b join billing_period p on p.bill_id = b.id where b.presented = ?
                union select service_id, account_id from schedule_change where status = 'waiting' and raised_on <= ? order by 1""", day, day));
        services.ofAccounts(batch.queuedAccounts())
                .forEach((account, own) -> own.forEach(service -> due.add(new Candidate(service.id(), account))));
        return watch(List.copyOf(due), day, batch, Progress.NONE);
    }

    /** Looks at every running service, as after a conversion or a change to a book. Gives how many it queued. */
    public long checkAll(LocalDate day, Progress progress) {
        List<Candidate> running = jdbc.list(
                Candidate.class,
                "select id as service_id, account_id from accounts_service where stops_on is null order by id");
        return isolation.run(name(), day, batch -> watch(running, day, batch, progress));
    }

    private long watch(List<Candidate> candidates, LocalDate day, FaultIsolation.Batch batch, Progress progress) {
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

    private Map<String, List<Watched>> load(List<Candidate> candidates) {
        long[] ids = candidates.stream().mapToLong(Candidate::serviceId).toArray();
        return jdbc.list(Watched.class, """
                select s.id, s.account_id, s.stops_on is not null as stopped, w.from_schedule as waiting_on,
                       w.says as waiting_for, coalesce(w.mandatory, false) as mandatory, s.book, a.account_class, t.schedule, t.inputs
                from accounts_service s join accounts_account a using (account_id)
                cross join lateral (select schedule, inputs::text from accounts_terms where service_id = s.id order by since desc limit 1) t
                left join schedule_change w on w.service_id = s.id and w.status = 'waiting'
                where s.id = any(?) order by s.id""", ids).stream()
                .collect(Collectors.groupingBy(
                        watched -> watched.circumstances().book(), TreeMap::new, Collectors.toList()));
    }

    private List<Found> judge(Edition edition, List<Watched> ofBook, LocalDate day) {
        ScheduleTerms terms = edition.book().terms().scheduleChanges();
        Map<Long, List<Eligibility.BilledMonth>> billed = terms == null
                ? Map.of()
                : months.of(
                        ofBook.stream()
                                .filter(service -> countsMonths(
                                        terms, service.circumstances().schedule()))
                                .mapToLong(Watched::id)
                                .toArray(),
                        terms,
                        day);
        Map<Case, Optional<Crossed>> verdicts = new HashMap<>();
        List<Found> found = new ArrayList<>();
        for (Watched service : ofBook) {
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
                jdbc.update(
                        "update schedule_change set status = 'lapsed', decided_on = ? where service_id = ? and status = 'waiting' and raised_on <= ?",
                        day,
                        service.id(),
                        day);
            }
            crossed.ifPresent(it -> found.add(new Found(
                    service,
                    edition,
                    stillWaits ? 0 : queue(service, it, day),
                    it.limit().mandatory())));
        }
        return found;
    }

    private static boolean countsMonths(ScheduleTerms terms, String schedule) {
        return terms.limits().stream()
                .anyMatch(limit -> limit.ofLast() != null && limit.schedules().contains(schedule));
    }

    /** A limit that moves the service comes before one that only frees it to move. */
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
            // One service must not stop the day, nor go unwatched unseen: it is queued with what the book could not
            // tell.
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

    /** What staff have dismissed is not proposed again for a year, unless it is mandatory. */
    private int queue(Watched service, Crossed crossed, LocalDate day) {
        ScheduleTerms.Limit limit = crossed.limit();
        return jdbc.sql("""
                insert into schedule_change (account_id, service_id, elected, raised_on, from_schedule, says, clause, optional, choices,
                                             mandatory, status)
                select :account, :service, false, :day, :schedule, :says, :clause, :optional, :choices, :mandatory, 'waiting'
                where :mandatory or not exists (select from schedule_change where service_id = :service and status = 'dismissed' and says = :says and decided_on > :yearAgo)
                on conflict do nothing""")
                .param("account", service.accountId())
                .param("service", service.id())
                .param("day", day)
                .param("yearAgo", day.minusYears(1))
                .param("schedule", service.circumstances().schedule())
                .param("says", limit.says())
                .param("clause", limit.clause())
                .param("optional", limit.optional())
                .param("mandatory", limit.mandatory())
                .param("choices", crossed.choices().toArray(String[]::new))
                .update();
    }
}
