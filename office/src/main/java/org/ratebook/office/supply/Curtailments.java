package org.ratebook.office.supply;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Names;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.supply.CurtailmentAllocation;
import org.ratebook.engine.terms.CurtailmentTerms;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.Locks;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.supply.sql.AllotmentStore;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Declares and ends curtailments, and records who has been told. */
@Component
public class Curtailments {
    private final SqlClient jdbc;
    private final TariffLibrary library;
    private final Accounts accounts;
    private final AllotmentStore allotmentStore;
    private final Locks locks;
    private final ChangeLog log;

    Curtailments(
            SqlClient jdbc,
            TariffLibrary library,
            Accounts accounts,
            AllotmentStore allotmentStore,
            Locks locks,
            ChangeLog log) {
        this.jdbc = jdbc;
        this.library = library;
        this.accounts = accounts;
        this.allotmentStore = allotmentStore;
        this.locks = locks;
        this.log = log;
    }

    /** A notice that was given; with no service, to every customer who must cut and has not been told. */
    public record Telling(
            LocalDate date, String by, @Nullable Long serviceId) {}

    /** Fixes each service's share. When the supply changes, this one is ended and another declared. */
    @Transactional
    public Curtailment declare(Curtailment.Request request) {
        locks.hold("curtailments");
        Book book = library.book(request.book());
        CurtailmentTerms terms = CurtailmentAllocation.terms(book);
        Map<String, Long> first = accounts.ids(request.servedFirst());
        MoneyChecks checks = new MoneyChecks()
                .reason(request.reason())
                .require(
                        request.available().signum() >= 0,
                        "available",
                        "The supply is below zero.",
                        "Give zero or more.")
                .require(
                        request.lastDay() == null || !request.lastDay().isBefore(request.startsOn()),
                        "lastDay",
                        "It would end before it began.",
                        "Give a later day, or none.");
        request.servedFirst()
                .forEach(number -> checks.require(
                        first.containsKey(number),
                        "servedFirst",
                        "There is no account " + number + ".",
                        "Check the number."));
        checks.refuseIfAny();
        jdbc.sql(
                        "select id from curtailment where book = :book and daterange(starts_on, last_day, '[]') && daterange(:startsOn, :lastDay::date, '[]') limit 1")
                .param("book", book.id())
                .param("startsOn", request.startsOn())
                .param("lastDay", request.lastDay())
                .query(Long.class)
                .optional()
                .ifPresent(other -> {
                    throw new Refusal("Curtailment " + other + " covers some of those days.", "End it first.");
                });
        Curtailment curtailment = get(jdbc.sql("""
                insert into curtailment (book, reason, directed_by, starts_on, last_day, available, unit)
                values (?, ?, ?, ?, ?, ?, ?) returning id""")
                .params(Arrays.asList(
                        book.id(),
                        request.reason(),
                        terms.directedBy(),
                        request.startsOn(),
                        request.lastDay(),
                        request.available(),
                        terms.unit()))
                .query(Long.class)
                .single());
        allotmentStore.allot(
                curtailment,
                library.edition(book.id()),
                first.values().stream().mapToLong(Long::longValue).toArray());
        log.record("curtailment", Long.toString(curtailment.id()), "Declared: " + request.reason());
        return curtailment;
    }

    /** Returns how many customers were told who had not been before. */
    @Transactional
    public int tell(long id, Telling telling, LocalDate today) {
        CurtailmentTerms terms = CurtailmentAllocation.terms(library.book(get(id).book()));
        new MoneyChecks()
                .notAfter(telling.date(), today)
                .require(
                        terms.noticeBy().contains(telling.by()),
                        "by",
                        "Notice is not given in that way (" + terms.clause() + ").",
                        Names.suggest(telling.by(), terms.noticeBy()))
                .refuseIfAny();
        if (telling.serviceId() != null) {
            share(id, telling.serviceId());
        }
        int told = jdbc.sql("""
                update curtailment_share set notified_on = :date, notified_by = :by
                where curtailment_id = :id and percent < 100 and notified_on is null and service_id = coalesce(:service::bigint, service_id)""")
                .param("date", telling.date())
                .param("by", telling.by())
                .param("id", id)
                .param("service", telling.serviceId())
                .update();
        log.record("curtailment", Long.toString(id), "Recorded " + Words.count(told, "notice") + " by " + telling.by());
        return told;
    }

    @Transactional
    public Curtailment end(long id, LocalDate lastDay) {
        locks.hold("curtailments");
        Curtailment curtailment = get(id);
        boolean violatedLater = jdbc.one(
                Boolean.class,
                "select exists (select from curtailment_violation where curtailment_id = ? and found_on > ?)",
                id,
                lastDay);
        new MoneyChecks()
                .require(
                        curtailment.covers(lastDay),
                        "lastDay",
                        "That is not one of its days.",
                        "To go on longer, declare another.")
                .require(!violatedLater, "lastDay", "A violation is on record after that day.", "Give a later day.")
                .refuseIfAny();
        jdbc.update("update curtailment set last_day = ? where id = ?", lastDay, id);
        log.record("curtailment", Long.toString(id), "Ended after " + lastDay);
        return get(id);
    }

    public Curtailment get(long id) {
        return jdbc.find(Curtailment.class, "select * from curtailment where id = ?", id)
                .orElseThrow(() -> new NotFound("Curtailment " + id));
    }

    public Paged<Curtailment> list(Paging paging) {
        return paging.fetch(
                jdbc.sql("select * from curtailment order by starts_on desc, id desc limit :limit offset :offset"),
                Curtailment.class);
    }

    public List<Curtailment.Priority> priorities(long id) {
        return jdbc.list(Curtailment.Priority.class, """
                select rank, priority, clause, percent, count(*) as services, coalesce(sum(usual), 0) as usual,
                    coalesce(sum(trunc(usual * percent / 100, 2)), 0) as allowed,
                    count(*) filter (where percent < 100 and notified_on is null) as untold
                from curtailment_share where curtailment_id = ? group by 1, 2, 3, 4 order by 1""", id);
    }

    /** The largest users first, since they are the first to call. */
    public Paged<Curtailment.Share> shares(long id, Paging paging) {
        return paging.fetch(
                jdbc.sql(
                                Curtailment.Share.SELECT
                                        + "where c.curtailment_id = :id order by c.usual desc nulls last, c.service_id limit :limit offset :offset")
                        .param("id", id),
                Curtailment.Share.class);
    }

    /** Those who must cut, in order of service from after the one given. */
    public List<Curtailment.Share> cutAfter(long id, long serviceId) {
        return jdbc.list(
                Curtailment.Share.class,
                Curtailment.Share.SELECT
                        + "where c.curtailment_id = ? and c.service_id > ? and c.percent < 100 order by c.service_id limit ?",
                id,
                serviceId,
                Paging.LARGEST_SIZE);
    }

    public Curtailment.Share share(long id, long serviceId) {
        return jdbc.find(
                        Curtailment.Share.class,
                        Curtailment.Share.SELECT + "where c.curtailment_id = ? and c.service_id = ?",
                        id,
                        serviceId)
                .orElseThrow(() -> new NotFound("Service " + serviceId + " in curtailment " + id));
    }
}
