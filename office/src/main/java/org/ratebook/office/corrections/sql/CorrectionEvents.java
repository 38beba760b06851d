package org.ratebook.office.corrections.sql;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.collections.Debt;
import org.ratebook.engine.credit.CreditRecord;
import org.ratebook.engine.terms.CreditThreshold;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.corrections.Correction;
import org.ratebook.office.deposits.CreditMarkSource;
import org.ratebook.office.ledger.EventSource;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;

/** Supplies account histories with back-bills and bill reductions, and credit records with unauthorized use. */
@Component
record CorrectionEvents(SqlClient jdbc) implements EventSource, CreditMarkSource {

    /**
     * The corrections of one error share one date range, so that none falls under the book's limit by being posted
     * separately.
     */
    @Override
    public void read(Wanted accounts, BiConsumer<Long, Event> byAccount) {
        record Row(
                long accountId, long id, Money amount, Debt.BackBill corrects, List<Long> bills, List<Money> refunds) {}
        List<Row> rows = jdbc.list(Row.class, """
                select c.account_id, c.id, c.amount, min(corrects_from) over error as "from", max(corrects_to) over error as "to",
                       customer_caused, coalesce(lowered.bills, '{}') as bills, coalesce(lowered.refunds, '{}') as refunds
                from correction c cross join lateral (
                    select array_agg(bill_id) as bills, array_agg(-amount) as refunds from corrected_bill
                    where correction_id = c.id and amount < 0 and c.amount < 0) lowered
                where c.account_id = any(?) and c.status = 'posted'
                window error as (partition by service_id, cause, found_on)""", accounts.ids());
        for (Row row : rows) {
            String key = Correction.ledgerKey(row.id());
            if (row.amount().signum() > 0) {
                byAccount.accept(row.accountId(), new Event.BackBill(key, row.corrects()));
            }
            for (int i = 0; i < row.bills().size(); i++) {
                byAccount.accept(
                        row.accountId(),
                        new Event.Reduction(
                                key,
                                Bill.ledgerKey(row.bills().get(i)),
                                row.refunds().get(i)));
            }
        }
    }

    @Override
    public Map<Long, List<CreditRecord.Entry>> marksThrough(long[] accountIds, LocalDate since, LocalDate day) {
        Map<Long, List<CreditRecord.Entry>> marks = new HashMap<>();
        jdbc.sql("""
                select account_id, posted_on from correction
                where account_id = any(:ids) and cause = 'unauthorized-use' and status = 'posted' and continues is null and posted_on <= :day""").param("ids", accountIds).param("day", day).query((RowCallbackHandler) row ->
                marks.computeIfAbsent(row.getLong(1), id -> new ArrayList<>())
                        .add(new CreditRecord.Entry(
                                CreditThreshold.Mark.UNAUTHORIZED_USE, row.getObject(2, LocalDate.class), null)));
        return marks;
    }
}
