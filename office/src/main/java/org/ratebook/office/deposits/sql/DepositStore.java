package org.ratebook.office.deposits.sql;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.office.deposits.Deposit;
import org.ratebook.office.deposits.DepositEvent;
import org.ratebook.office.deposits.DepositState;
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

/** The deposits' tables. Whoever changes a deposit first takes it with {@link #lock}. */
@Component
public record DepositStore(SqlClient jdbc, Copy copy, Ledger ledger) {
    public static final String SELECT =
            "select d.*, a.account, a.name from deposit d join accounts_account a using (account_id) ";

    /** What a deposit is called for by. */
    public record Cause(String demand, @Nullable LocalDate marksAfter, boolean onNextBill) {
        public static final Cause FIRST = new Cause("", null, false);
    }

    public record NewDeposit(
            long accountId, String book, String reference, Cause cause, Assessment asked, DepositState state) {}

    public Deposit get(long id) {
        return list(SELECT + "where d.id = ?", id).stream()
                .findFirst()
                .orElseThrow(() -> new NotFound("Deposit " + id));
    }

    /** Takes the account's turn in the ledger, and reads the deposit as it then is. */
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

    public List<Deposit> list(String sql, Object... values) {
        return jdbc.sql(sql).params(values).query(Deposit.class).list();
    }

    public List<Deposit> where(String condition, Object... values) {
        return jdbc.sql(SELECT + "where " + condition + " order by d.id")
                .params(Arrays.asList(values))
                .query(Deposit.class)
                .list();
    }

    public Paged<Deposit> in(DepositState state, Paging paging) {
        return paging.fetch(
                jdbc.sql(SELECT + "where d.state = :state order by d.id desc limit :limit offset :offset")
                        .param("state", state),
                Deposit.class);
    }

    public Deposit add(
            long accountId,
            String book,
            String reference,
            Cause cause,
            Assessment asked,
            DepositState state,
            LocalDate day) {
        return addAll(List.of(new NewDeposit(accountId, book, reference, cause, asked, state)), day)
                .get(0);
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
                        .add(each.cause().demand())
                        .add(each.cause().marksAfter())
                        .add(each.cause().onNextBill())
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

    /** Runs an update whose last parameter, after the values, is the deposit's id. */
    public Deposit update(Deposit deposit, String sql, @Nullable Object... values) {
        jdbc.sql(sql).params(values).param(deposit.id()).update();
        return get(deposit.id());
    }

    public Deposit dropSecurity(Deposit deposit) {
        return update(deposit, "update deposit set form = null, instrument = null, expires_on = null where id = ?");
    }

    /** Makes SQL assignments to one deposit's columns. */
    public Deposit set(Deposit deposit, String assignments, @Nullable Object... values) {
        jdbc.sql("update deposit set " + assignments + " where id = " + deposit.id())
                .params(Arrays.asList(values))
                .update();
        return get(deposit.id());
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

    /** Marks it held if all of it is there, and due if not. A billed one waits for its bill. */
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
        jdbc.sql("insert into deposit_event (deposit_id, date, what, amount, entry_id) values (?, ?, ?, ?, ?)")
                .params(Arrays.asList(deposit.id(), day, what, amount, entryId))
                .update();
        return amount.isZero() ? deposit : update(deposit, "update deposit set held = held + ? where id = ?", amount);
    }

    /** Begins the posting for the next line of the history, whose number makes its key. */
    public Posting.Builder posting(Deposit deposit, EntryKind kind, LocalDate day, String description, String clause) {
        String key = "deposit:" + deposit.id() + ":" + (history(deposit.id()).size() + 1);
        return Posting.of(key, kind, day, description)
                .account(deposit.accountId())
                .clause(clause);
    }

    /** Moves some of what is held to the customer's credit. Where it was billed, that cancels the charge first. */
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
}
