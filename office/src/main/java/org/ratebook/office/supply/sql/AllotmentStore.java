package org.ratebook.office.supply.sql;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.collections.Circumstance;
import org.ratebook.engine.supply.CurtailmentAllocation;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.supply.Curtailment;
import org.ratebook.office.tariffs.Edition;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** Gives each running service its share of a curtailment, in a few statements however many there are. */
@Component
public record AllotmentStore(SqlClient jdbc, JsonMapper json) {
    private static final TypeReference<Map<String, String>> INPUTS = new TypeReference<>() {};

    /** An account with life support or a medical certificate on record is served first without being named. */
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
}
