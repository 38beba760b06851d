package org.ratebook.office.deposits.sql;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.credit.DepositRules;
import org.ratebook.engine.credit.HeldDeposit;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.terms.DepositTerms;
import org.ratebook.office.deposits.Deposit;
import org.ratebook.office.deposits.DepositEvent;
import org.ratebook.office.deposits.DepositState;
import org.ratebook.office.deposits.NewSecurity;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.ledger.Posting;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** Deposits, their history, and the billing figures that size them. Call {@link #lock} before changing a deposit. */
@Component
public record DepositStore(SqlClient jdbc, Copy copy, Ledger ledger) {
    private static final String SELECT =
            "select d.*, a.account, a.name from deposit d join accounts_account a using (account_id) ";

    /** @param demand the book's name for what triggered the deposit; empty for a first deposit */
    public record NewDeposit(
            long accountId,
            String book,
            String reference,
            String demand,
            @Nullable LocalDate marksAfter,
            boolean onNextBill,
            Assessment asked,
            DepositState state) {}

    public enum BillsOf {
        ACCOUNT,
        PREMISES
    }

    public Deposit get(long id) {
        return list(SELECT + "where d.id = ?", id).stream()
                .findFirst()
                .orElseThrow(() -> new NotFound("Deposit " + id));
    }

    /** Locks the deposit's account, and then reads the deposit. */
    public Deposit lock(long id) {
        ledger.lock(List.of(get(id).accountId()));
        return get(id);
    }

    public Optional<Deposit> find(String reference) {
        return list(SELECT + "where d.reference = ?", reference).stream().findFirst();
    }

    /** Oldest first. */
    public List<Deposit> of(long... accountIds) {
        return list(SELECT + "where d.account_id = any(?) order by d.id", accountIds);
    }

    public Map<Long, List<Deposit>> byAccount(long[] accountIds) {
        return of(accountIds).stream().collect(Collectors.groupingBy(Deposit::accountId));
    }

    public Paged<Deposit> in(DepositState state, Paging paging) {
        return paging.fetch(
                jdbc.sql(SELECT + "where d.state = :state order by d.id desc limit :limit offset :offset")
                        .param("state", state),
                Deposit.class);
    }

    public Deposit addFirst(long accountId, String book, String reference, Assessment asked, LocalDate day) {
        var deposit = new NewDeposit(accountId, book, reference, "", null, false, asked, DepositState.DUE);
        return addAll(List.of(deposit), day).get(0);
    }

    public List<Deposit> addAll(List<NewDeposit> deposits, LocalDate day) {
        deposits.forEach(each ->
                new MoneyChecks().notNegative("amount", each.asked().amount()).refuseIfAny());
        copy.into(
                """
                deposit (account_id, book, reference, demand, marks_after, on_next_bill, label, clause, amount, state,
                    required_on, sized_on, steps)""",
                deposits,
                (each, row) -> row.add(each.accountId())
                        .add(each.book())
                        .add(each.reference())
                        .add(each.demand())
                        .add(each.marksAfter())
                        .add(each.onNextBill())
                        .add(each.asked().label())
                        .add(each.asked().clause())
                        .add(each.asked().amount())
                        .add(each.state())
                        .add(day)
                        .add(day)
                        .add(each.asked().steps()));
        return list(SELECT + "where d.reference = any(?) order by d.id", (Object)
                deposits.stream().map(NewDeposit::reference).toArray(String[]::new));
    }

    public Deposit dropSecurity(Deposit deposit) {
        return update(deposit, "update deposit set form = null, instrument = null, expires_on = null where id = ?");
    }

    public Deposit size(Deposit deposit, Assessment asked, LocalDate day) {
        new MoneyChecks().notNegative("amount", asked.amount()).refuseIfAny();
        return update(
                deposit,
                "update deposit set amount = ?, steps = ?, sized_on = ? where id = ?",
                asked.amount(),
                asked.steps().toArray(String[]::new),
                day);
    }

    /**
     * Marks the deposit held if it is fully paid or secured, and due otherwise. Call it for a billed deposit only once
     * the bill is paid.
     */
    public Deposit settle(Deposit deposit, LocalDate day) {
        if (deposit.form() == null && deposit.held().compareTo(deposit.amount()) < 0) {
            return update(deposit, "update deposit set state = 'due' where id = ?");
        }
        return update(
                deposit, "update deposit set state = 'held', secured_on = coalesce(secured_on, ?) where id = ?", day);
    }

    public Deposit end(Deposit deposit, DepositState state, LocalDate day) {
        return update(deposit, "update deposit set state = ?, ended_on = ? where id = ?", state, day);
    }

    public void note(Deposit deposit, LocalDate day, String what) {
        record(deposit, day, what, Money.ZERO, null);
    }

    public void noteAll(List<Deposit> deposits, LocalDate day, Function<Deposit, String> what) {
        copy.into(
                "deposit_event (deposit_id, date, what, amount)",
                deposits,
                (deposit, row) ->
                        row.add(deposit.id()).add(day).add(what.apply(deposit)).add(Money.ZERO));
    }

    /** Adds a line to the history, with the ledger entry that changed the sum held. */
    public Deposit record(Deposit deposit, LocalDate day, String what, Money amount, @Nullable Long entryId) {
        jdbc.update(
                "insert into deposit_event (deposit_id, date, what, amount, entry_id) values (?, ?, ?, ?, ?)",
                deposit.id(),
                day,
                what,
                amount,
                entryId);
        return amount.isZero() ? deposit : update(deposit, "update deposit set held = held + ? where id = ?", amount);
    }

    /** Starts the ledger posting for the next history line, whose number is part of the posting's key. */
    public Posting.Builder posting(Deposit deposit, EntryKind kind, LocalDate day, String description, String clause) {
        String key = "deposit:" + deposit.id() + ":" + (history(deposit.id()).size() + 1);
        return Posting.of(key, kind, day, description)
                .account(deposit.accountId())
                .clause(clause);
    }

    /** Credits part of the amount held to the account. For a billed deposit, the credit goes to its charge first. */
    public Deposit credit(Deposit deposit, Money amount, LocalDate day, String what, String clause) {
        if (amount.isZero()) {
            note(deposit, day, what + " (" + clause + ")");
            return deposit;
        }
        long entryId = ledger.post(posting(deposit, EntryKind.DEPOSIT_RETURN, day, what, clause)
                .appliesTo(deposit.state() == DepositState.BILLED ? deposit.chargeEntryId() : null)
                .relieve(deposit.glAccount(), amount)
                .build());
        return record(deposit, day, what + " (" + clause + ")", amount.negated(), entryId);
    }

    /** How many lines the history of each deposit has. */
    public Map<Long, Long> historyLengths(List<Deposit> deposits) {
        return jdbc
                .sql("select deposit_id, count(*) from deposit_event where deposit_id = any(?) group by deposit_id")
                .param(deposits.stream().mapToLong(Deposit::id).toArray())
                .query((row, index) -> Map.entry(row.getLong(1), row.getLong(2)))
                .list()
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    public List<DepositEvent> history(long depositId) {
        return jdbc.list(DepositEvent.class, "select * from deposit_event where deposit_id = ? order by id", depositId);
    }

    public Deposit markDue(Deposit deposit, boolean onNextBill, LocalDate day) {
        return update(
                deposit,
                "update deposit set state = 'due', required_on = ?, on_next_bill = ? where id = ?",
                day,
                onNextBill);
    }

    public void markBilled(Deposit deposit, long entryId) {
        update(
                deposit,
                "update deposit set state = 'billed', on_next_bill = false, charge_entry_id = ? where id = ?",
                entryId);
    }

    public Deposit markBillUnpaid(Deposit deposit) {
        return update(deposit, "update deposit set state = 'billed', secured_on = null where id = ?");
    }

    public Deposit clearSecuredOn(Deposit deposit) {
        return update(deposit, "update deposit set secured_on = null where id = ?");
    }

    public Deposit setSecurity(Deposit deposit, String form, NewSecurity security) {
        return update(
                deposit,
                "update deposit set form = ?, instrument = ?, expires_on = ? where id = ?",
                form,
                security.instrument(),
                security.expiresOn());
    }

    public void setRefundDue(Deposit deposit, Money amount) {
        update(deposit, "update deposit set refund_due = ? where id = ?", amount);
    }

    public void scheduleRefund(Deposit deposit, HeldDeposit.Closing closing) {
        update(
                deposit,
                "update deposit set refund_due = ?, refund_by = ? where id = ?",
                closing.refund(),
                closing.refundBy());
    }

    public List<Deposit> underBook(long accountId, String book) {
        return list(SELECT + "where d.account_id = ? and d.book = ? order by d.id", accountId, book);
    }

    public List<Deposit> paidBy(long entryId) {
        return list(SELECT + "where d.id = (select deposit_id from deposit_event where entry_id = ?)", entryId);
    }

    /** The open or held deposits that a credit record triggered, or that were charged on a bill. */
    public List<Deposit> demandedOrBilled(Set<Long> accountIds) {
        return list(
                SELECT
                        + "where d.account_id = any(?) and d.state in ('proposed', 'due', 'billed', 'held') and (d.demand <> '' or d.charge_entry_id is not null) order by d.id",
                accountIds.stream().mapToLong(Long::longValue).toArray());
    }

    /**
     * The deposits to charge on the bills of {@code all} accounts, or to apply to those of the {@code closing} ones.
     */
    public List<Deposit> forBills(long[] all, long[] closing) {
        return list(SELECT + """
                where d.account_id = any(?) and d.state = 'due' and d.on_next_bill
                 or d.account_id = any(?) and d.state in ('proposed', 'due', 'billed', 'held')
                 order by d.id""", all, closing);
    }

    /** The deposits held since a day or earlier, of accounts that still have service under the book. */
    public List<Deposit> heldSince(String book, LocalDate since, LocalDate day) {
        return list(SELECT + """
                where d.state = 'held' and d.book = ? and d.secured_on <= ? and exists (
                    select from accounts_service s where s.account_id = d.account_id and s.book = d.book
                    and (s.stops_on is null or s.stops_on > ?)) order by d.id""", book, since, day);
    }

    public List<String> booksWithHeldDeposits() {
        return jdbc.list(String.class, "select distinct book from deposit where state = 'held' order by book");
    }

    public List<Deposit> billed() {
        return list(SELECT + "where d.state = 'billed' order by d.id");
    }

    /** Security in place of cash, of accounts whose services are all final-billed and paid. */
    public List<Deposit> releasable(LocalDate day) {
        return list(SELECT + """
                where d.state = 'held' and d.form is not null and (
                    select bool_and(coalesce(s.billed_through = s.stops_on and s.stops_on <= day, false)
                        and ledger_balance_on(d.account_id, day) <= 0
                        and ledger_balance_on(d.account_id, 'infinity') <= 0)
                    from accounts_service s, (select ?::date as day) closing
                    where s.account_id = d.account_id and s.book = d.book)
                order by d.id""", day);
    }

    public List<Deposit> expired(LocalDate day) {
        return list(SELECT + "where d.state = 'held' and d.expires_on < ? order by d.id", day);
    }

    public List<Deposit> awaitingRefund(LocalDate day) {
        return list(SELECT + "where d.refund_due > 0 and d.ended_on <= ? order by d.id", day);
    }

    public long count(DepositState state) {
        return jdbc.one(Long.class, "select count(*) from deposit where state = ?", state);
    }

    /** The account's history lines that have no ledger entry, newest first. */
    public List<DepositEvent> notes(long accountId, int limit) {
        return jdbc.list(DepositEvent.class, """
                select e.* from deposit_event e join deposit d on d.id = e.deposit_id
                where d.account_id = ? and e.entry_id is null order by e.date desc, e.id desc limit ?""", accountId, limit);
    }

    public boolean allFinalBilledExcept(long accountId, String book, long[] serviceIds) {
        return jdbc.one(Boolean.class, """
                select not exists (select from accounts_service where account_id = ? and book = ? and id <> all(?) and not final_billed)""", accountId, book, serviceIds);
    }

    /**
     * Average daily usage at the account's premises under any occupant, since a first deposit is sized from the
     * previous occupant's bills.
     */
    public Optional<Exact> dailyUse(Deposit deposit, LocalDate day, Period span) {
        record Use(BigDecimal quantity, long days) {}
        return jdbc.sql("""
                select sum(h.quantity) as quantity, sum(h.to_date - h.from_date) as days
                from accounts_service s join metering_billed_usage h on h.service_id = s.id
                where s.book = :book and h.to_date > :from and h.to_date <= :day
                  and s.premises_id in (select premises_id from accounts_service where account_id = :account and book = :book)
                having count(*) > 0""")
                .param("book", deposit.book())
                .param("account", deposit.accountId())
                .param("from", day.minus(span))
                .param("day", day)
                .query(Use.class)
                .optional()
                .map(use -> Exact.of(use.quantity()).dividedBy(Exact.of(use.days())));
    }

    /** The bills under the context's book up to its day, by the id of their account or premises. */
    public Map<Long, List<DepositRules.PastBill>> pastBills(RuleContext context, BillsOf of, LongStream ids) {
        record Row(long id, DepositRules.PastBill bill) {}
        DepositTerms terms = context.terms().deposits();
        return jdbc
                .sql("""
                select asked.id, billed.* from unnest(:ids) asked (id), lateral (
                    select max(p.to_date) - 1 as "on", sum(p.total) as amount
                    from accounts_service s join billing_standing_period p on p.service_id = s.id
                    where s.book = :book and p.presented <= :day and p.to_date > :since
                    """ + (of == BillsOf.ACCOUNT ? "and s.account_id" : "and s.premises_id")
                        + " = asked.id group by p.bill_id) billed")
                .param("ids", ids.distinct().toArray())
                .param("book", context.book().id())
                .param("day", context.on())
                .param(
                        "since",
                        terms == null
                                ? context.on()
                                : context.on().minus(terms.billsOf()).minusMonths(1))
                .query(Row.class)
                .list()
                .stream()
                .collect(Collectors.groupingBy(Row::id, Collectors.mapping(Row::bill, Collectors.toList())));
    }

    private List<Deposit> list(String sql, Object... values) {
        return jdbc.list(Deposit.class, sql, values);
    }

    /** Runs an update whose last parameter, after the values, is the deposit's id. */
    private Deposit update(Deposit deposit, String sql, @Nullable Object... values) {
        jdbc.sql(sql).params(values).param(deposit.id()).update();
        return get(deposit.id());
    }
}
