package org.ratebook.office.collections;

import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.collections.GivenNotice;
import org.ratebook.engine.terms.NoticeRule.Delivery;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.ledger.OpenItem;
import org.ratebook.office.library.Catalog;
import org.ratebook.office.library.Library;
import org.ratebook.office.standing.Standing;
import org.ratebook.office.standing.StandingSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Gathers {@link Dossier}s, in the same few queries for one account or a thousand. */
@Component
class Dossiers {

    private final JdbcClient jdbc;
    private final Library library;
    private final Balances balances;
    private final ObjectProvider<StandingSource> sources;

    Dossiers(JdbcClient jdbc, Library library, Balances balances, ObjectProvider<StandingSource> sources) {
        this.jdbc = jdbc;
        this.library = library;
        this.balances = balances;
        this.sources = sources;
    }

    private record NoticeRow(
            long id,
            long accountId,
            String kind,
            Delivery delivery,
            LocalDate day,
            LocalDate sentOn,
            List<String> subjects,
            @Nullable LocalDate notBefore) {

        Dossier.Sent sent() {
            return new Dossier.Sent(id, new GivenNotice(kind, delivery, day, Set.copyOf(subjects), notBefore), sentOn);
        }
    }

    /** Empty for an account that has never had a service, since no book governs it. */
    Optional<Dossier> find(long accountId, LocalDate day) {
        return on(new long[] {accountId}, day, library.catalog()).stream().findFirst();
    }

    Dossier of(long accountId, LocalDate day) {
        return find(accountId, day)
                .orElseThrow(() -> new Refusal(
                        "The account has no service, so no book's terms apply to it.", "Move the customer in first."));
    }

    /** Accounts without a service are left out. */
    List<Dossier> on(long[] ids, LocalDate day, Catalog catalog) {
        Map<Long, List<OpenItem>> unpaid =
                balances.unpaid(Arrays.stream(ids).boxed().toList(), day, day);
        Map<Long, Standing> standings = standings(ids, day);
        var notices = byAccount("""
                select id, account_id, kind, delivery, day, sent_on, subjects, not_before from notice
                where account_id = any(?) and withdrawn_for is null order by id""", ids, NoticeRow.class, NoticeRow::accountId);
        var protections = byAccount(
                "select * from circumstance where account_id = any(?) order by id desc",
                ids,
                Protection.class,
                Protection::accountId);
        var findings = byAccount(
                "select * from finding where account_id = any(?) order by id desc",
                ids,
                Finding.class,
                Finding::accountId);
        Map<Long, List<DebtSorter.Return>> returns = outstandingReturns(ids, day);
        Set<String> otherClass = jdbc.sql("select id from debt_transfer where to_account = any(?) and other_class")
                .param(ids)
                .query((row, index) -> BadDebts.transferKey(row.getLong(1)))
                .set();
        List<Dossier> files = new ArrayList<>();
        for (Debtor debtor : debtors(ids, day)) {
            long id = debtor.account().id();
            Standing standing = standings.getOrDefault(id, Standing.NONE);
            if (debtor.book() != null) {
                files.add(new Dossier(
                        debtor,
                        catalog.edition(debtor.book()),
                        day,
                        new DebtSorter(standing, otherClass, returns.getOrDefault(id, List.of()))
                                .debts(standing.payable(unpaid.getOrDefault(id, List.of()))),
                        notices.getOrDefault(id, List.of()).stream()
                                .map(NoticeRow::sent)
                                .toList(),
                        protections.getOrDefault(id, List.of()),
                        findings.getOrDefault(id, List.of()),
                        standing));
            }
        }
        return files;
    }

    Map<Long, Standing> standings(long[] ids, LocalDate day) {
        Map<Long, Standing> all = new HashMap<>();
        sources.orderedStream()
                .forEach(source ->
                        source.on(ids, day).forEach((id, standing) -> all.merge(id, standing, Standing::and)));
        return all;
    }

    /** A returned payment is made good once as much has been paid again since it came back. */
    Map<Long, List<DebtSorter.Return>> outstandingReturns(long[] ids, LocalDate day) {
        return jdbc.sql("""
                select p.account_id, p.date as paid_on, r.date as returned_on, p.amount
                from payment_reversal r join payment p on p.id = r.payment_id
                where p.account_id = any(:ids) and r.cause = 'returned' and r.date <= :day and p.held_in is null
                  and p.amount > (
                      select coalesce(sum(again.amount), 0) from payment again
                      where again.account_id = p.account_id and again.date between r.date and :day and again.held_in is null
                        and not exists (select from payment_reversal undone where undone.payment_id = again.id and undone.date <= :day))
                order by r.date""").param("ids", ids).param("day", day).query(DebtSorter.Return.class).list().stream()
                .collect(groupingBy(DebtSorter.Return::accountId));
    }

    private List<Debtor> debtors(long[] ids, LocalDate day) {
        return jdbc.sql("""
                select a.id, a.number, a.name, a.account_class, a.mailing_address, a.phone, a.email, a.paperless, a.opened_on,
                       s.book, coalesce(nullif(s.addresses, ''), a.mailing_address) as service_address,
                       coalesce(s.served, false) as served, coalesce(b.monthly_bill, 0) as monthly_bill, b.billed_as_home_on
                from account a
                cross join lateral (
                    select (array_agg(book order by id))[1] as book, bool_or(running and not off) as served,
                           coalesce(string_agg(distinct address, '; ') filter (where running), max(address)) as addresses
                    from (select id, book, (select nullif(address, '') from premises p where p.id = premises_id) as address,
                                 stops_on is null or stops_on > :day as running,
                                 (select count(*) > 0 from shut_off o where o.account_id = a.id and o.service_id = service.id
                                    and o.off_on <= :day and (o.restored_on is null or o.restored_on > :day)) as off
                          from service where account_id = a.id) each_service) s
                cross join lateral (
                    select round(sum(total) filter (where recent)
                                 / nullif(count(distinct (select max(to_date) from bill_part where bill_id = billed.id))
                                          filter (where recent), 0), 2) as monthly_bill,
                           max(presented) filter (where account_class = 'residential') as billed_as_home_on
                    from (select id, total, presented, account_class, presented > :yearAgo as recent
                          from standing_bill where account_id = a.id and presented <= :day) billed) b
                where a.id = any(:ids) order by a.id""")
                .param("ids", ids)
                .param("day", day)
                .param("yearAgo", day.minusYears(1))
                .query(Debtor.class)
                .list();
    }

    private <T> Map<Long, List<T>> byAccount(String sql, long[] ids, Class<T> type, Function<T, Long> account) {
        return jdbc.sql(sql).param(ids).query(type).list().stream().collect(groupingBy(account));
    }
}
