package org.ratebook.office.supply.sql;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.collections.Circumstance;
import org.ratebook.engine.supply.CurtailmentAllocation;
import org.ratebook.engine.terms.CurtailmentTerms;
import org.ratebook.office.accounts.TimelineEntry;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.supply.Curtailment;
import org.ratebook.office.supply.Curtailment.Share;
import org.ratebook.office.supply.Curtailments;
import org.ratebook.office.tariffs.Edition;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** Curtailments, with each service's share and violations. */
@Component
public record CurtailmentStore(SqlClient jdbc, JsonMapper json) {
    private static final String SHARES = """
                select c.*, s.account, s.name, s.mailing_address, s.address, trunc(c.usual * c.percent / 100, 2) as allowed,
                    (select count(*) from curtailment_violation v where v.account_id = c.account_id) as violations
                from curtailment_share c join accounts_service_address s using (service_id)
                """;

    private static final TypeReference<Map<String, String>> INPUTS = new TypeReference<>() {};

    public Curtailment get(long id) {
        return jdbc.find(Curtailment.class, "select * from curtailment where id = ?", id)
                .orElseThrow(() -> new NotFound("Curtailment " + id));
    }

    public Paged<Curtailment> list(Paging paging) {
        return paging.fetch(
                jdbc.sql("select * from curtailment order by starts_on desc, id desc limit :limit offset :offset"),
                Curtailment.class);
    }

    public Optional<Long> overlapping(String book, LocalDate startsOn, @Nullable LocalDate lastDay) {
        return jdbc.sql(
                        "select id from curtailment where book = :book and daterange(starts_on, last_day, '[]') && daterange(:startsOn, :lastDay::date, '[]') limit 1")
                .param("book", book)
                .param("startsOn", startsOn)
                .param("lastDay", lastDay)
                .query(Long.class)
                .optional();
    }

    public long add(String book, Curtailment.Request request, CurtailmentTerms terms) {
        return jdbc.one(
                Long.class,
                """
                insert into curtailment (book, reason, directed_by, starts_on, last_day, available, unit)
                values (?, ?, ?, ?, ?, ?, ?) returning id""",
                book,
                request.reason(),
                terms.directedBy(),
                request.startsOn(),
                request.lastDay(),
                request.available(),
                terms.unit());
    }

    public void end(long id, LocalDate lastDay) {
        jdbc.update("update curtailment set last_day = ? where id = ?", lastDay, id);
    }

    /**
     * Gives each active service its share, in a few statements however many services there are. An account with life
     * support or a medical certificate on record is served first without being named.
     */
    public void allot(Curtailment curtailment, Edition edition, long[] servedFirst) {
        Book book = edition.book();
        jdbc.update("""
                create temporary table curtailed
                    (service_id bigint, account_id bigint, customer_class text, schedule text, usual numeric, designated boolean,
                     inputs jsonb)
                on commit drop""");
        jdbc.sql("""
                insert into curtailed
                select s.id, s.account_id, a.account_class, t.schedule, last.usual,
                    s.account_id = any(:first) or exists (
                        select from collections_circumstance c
                        where c.account_id = s.account_id and c.kind = any(:vital) and c.days @> :on),
                    (select coalesce(jsonb_object_agg(key, value), '{}') from jsonb_each(t.inputs) where key = any(:inputs))
                from accounts_service s join accounts_account a using (account_id)
                cross join lateral (
                    select schedule, inputs from accounts_terms where service_id = s.id and since <= greatest(:on, s.starts_on)
                    order by since desc limit 1) t
                left join lateral (
                    select (select round(coalesce(sum(l.quantity), 0) / (p.to_date - p.from_date), 2) from billing_line l
                            where l.bill_id = p.bill_id and l.service_id = p.service_id and not l.true_up and l.unit <> '$'
                                and (l.charge = any(:of) or l.category = any(:of))) as usual
                    from billing_standing_period p
                    where p.service_id = s.id order by p.to_date desc limit 1) last on true
                where s.book = :book and s.starts_on <= coalesce(:last::date, :on) and (s.stops_on is null or s.stops_on > :on)""")
                .param("inputs", CurtailmentAllocation.inputs(book).toArray(String[]::new))
                .param("first", servedFirst)
                .param("vital", new Circumstance[] {Circumstance.LIFE_SUPPORT, Circumstance.MEDICAL_CERTIFICATE})
                .param("on", curtailment.startsOn())
                .param("last", Objects.requireNonNullElse(curtailment.lastDay(), curtailment.startsOn()))
                .param("book", book.id())
                .param("of", CurtailmentAllocation.terms(book).measuredBy().toArray(String[]::new))
                .update();
        List<CurtailmentAllocation.Group> groups = jdbc.sql(
                        "select customer_class, schedule, designated, inputs, coalesce(sum(usual), 0) from curtailed group by 1, 2, 3, 4")
                .query((row, index) -> new CurtailmentAllocation.Group(
                        row.getString(1),
                        row.getString(2),
                        row.getBoolean(3),
                        json.readValue(row.getString(4), INPUTS),
                        row.getBigDecimal(5)))
                .list();
        if (groups.isEmpty()) {
            throw new Refusal(
                    "No service runs under " + book.name() + " on " + curtailment.startsOn() + ".",
                    "Check the book and the day.");
        }
        for (CurtailmentAllocation.Share share : CurtailmentAllocation.of(
                book, edition.values(), curtailment.startsOn(), curtailment.available(), groups)) {
            CurtailmentAllocation.Group group = share.group();
            jdbc.update(
                    """
                    insert into curtailment_share (curtailment_id, service_id, account_id, rank, priority, clause, percent, usual)
                    select ?, service_id, account_id, ?, ?, ?, ?, usual from curtailed
                    where customer_class = ? and schedule = ? and designated = ? and inputs = ?::jsonb""",
                    curtailment.id(),
                    share.rank(),
                    share.says(),
                    share.clause(),
                    share.percent(),
                    group.customerClass(),
                    group.schedule(),
                    group.designated(),
                    json.writeValueAsString(group.inputs()));
        }
        jdbc.update("drop table curtailed");
    }

    public List<Curtailment.Priority> priorities(long id) {
        return jdbc.list(Curtailment.Priority.class, """
                select rank, priority, clause, percent, count(*) as services, coalesce(sum(usual), 0) as usual,
                    coalesce(sum(trunc(usual * percent / 100, 2)), 0) as allowed,
                    count(*) filter (where percent < 100 and notified_on is null) as untold
                from curtailment_share where curtailment_id = ? group by 1, 2, 3, 4 order by 1""", id);
    }

    /** The largest users first, since staff call them first. */
    public Paged<Share> shares(long id, Paging paging) {
        return paging.fetch(
                jdbc.sql(
                                SHARES
                                        + "where c.curtailment_id = :id order by c.usual desc nulls last, c.service_id limit :limit offset :offset")
                        .param("id", id),
                Share.class);
    }

    /** The next batch of shares that must cut, in order of service id after the one given. */
    public List<Share> cutAfter(long id, long serviceId) {
        return jdbc.list(
                Share.class,
                SHARES
                        + "where c.curtailment_id = ? and c.service_id > ? and c.percent < 100 order by c.service_id limit ?",
                id,
                serviceId,
                Paging.LARGEST_SIZE);
    }

    public Share share(long id, long serviceId) {
        return jdbc.find(Share.class, SHARES + "where c.curtailment_id = ? and c.service_id = ?", id, serviceId)
                .orElseThrow(() -> new NotFound("Service " + serviceId + " in curtailment " + id));
    }

    public int markNotified(long id, Curtailments.NoticeGiven notice) {
        return jdbc.sql("""
                update curtailment_share set notified_on = :date, notified_by = :by
                where curtailment_id = :id and percent < 100 and notified_on is null and service_id = coalesce(:service::bigint, service_id)""")
                .param("date", notice.date())
                .param("by", notice.by())
                .param("id", id)
                .param("service", notice.serviceId())
                .update();
    }

    public boolean hasViolationAfter(long id, LocalDate day) {
        return jdbc.one(
                Boolean.class,
                "select exists (select from curtailment_violation where curtailment_id = ? and found_on > ?)",
                id,
                day);
    }

    /** False if the service already has a violation on that day. */
    public boolean addViolation(Share share, long accountId, Curtailments.Found found) {
        return jdbc.update(
                        "insert into curtailment_violation values (?, ?, ?, ?, ?) on conflict do nothing",
                        share.curtailmentId(),
                        share.serviceId(),
                        accountId,
                        found.date(),
                        found.reason())
                > 0;
    }

    public long countNoticesDue(LocalDate today) {
        return jdbc.sql("""
                select count(*) from curtailment c join curtailment_share s on s.curtailment_id = c.id
                where coalesce(c.last_day, :today) >= :today and s.percent < 100 and s.notified_on is null""").param("today", today).query(Long.class).single();
    }

    public List<TimelineEntry> timeline(long accountId, int limit) {
        return jdbc.sql("""
                select date, title, detail, null::numeric as amount, '/curtailments/' || curtailment_id || '/services/' || service_id as href
                from (
                    select notified_on as date, 'Curtailment notice' as title, curtailment_id, service_id,
                        'Cut to ' || trim_scale(percent) || '% of usual use; notice by ' || notified_by as detail
                    from curtailment_share where account_id = :id and notified_on is not null
                    union all
                    select found_on, 'Curtailment violated', curtailment_id, service_id, note from curtailment_violation where account_id = :id
                ) events order by 1 desc, 2 desc limit :limit""")
                .param("id", accountId)
                .param("limit", limit)
                .query(TimelineEntry.class)
                .list();
    }
}
