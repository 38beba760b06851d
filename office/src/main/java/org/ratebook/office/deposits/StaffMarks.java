package org.ratebook.office.deposits;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ratebook.engine.credit.CreditRecord;
import org.ratebook.engine.terms.CreditThreshold;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The marks on a credit record that only staff can know of: a bankruptcy, or a change in the basis of credit. */
@Service
public class StaffMarks implements CreditMarkSource {
    public static final List<CreditThreshold.Mark> KINDS =
            List.of(CreditThreshold.Mark.BANKRUPTCY, CreditThreshold.Mark.CREDIT_RISK);

    private final SqlClient jdbc;
    private final Accounts accounts;
    private final DepositDemands demands;

    StaffMarks(SqlClient jdbc, Accounts accounts, DepositDemands demands) {
        this.jdbc = jdbc;
        this.accounts = accounts;
        this.demands = demands;
    }

    public record NewMark(CreditThreshold.Mark mark, LocalDate date, String note) {}

    @Transactional
    public void add(long accountId, NewMark mark, LocalDate today) {
        new MoneyChecks()
                .notAfter(mark.date(), today)
                .require(
                        KINDS.contains(mark.mark()),
                        "mark",
                        "The office keeps that kind of mark by itself.",
                        "Choose bankruptcy or credit-risk.")
                .require(!mark.note().isBlank(), "note", "The mark has no evidence.", "Say what it rests on.")
                .refuseIfAny();
        int added = jdbc.update(
                "insert into credit_mark (account_id, mark, date, note) values (?, ?, ?, ?) on conflict do nothing",
                accountId,
                mark.mark(),
                mark.date(),
                mark.note());
        if (added > 0) {
            accounts.log(accountId, "Recorded " + Words.of(mark.mark()) + " on " + mark.date() + ": " + mark.note());
            demands.consider(accountId, today, Map.of());
        }
    }

    /** For a mark made in error: it then counts as never made. */
    @Transactional
    public void withdraw(long accountId, long id, LocalDate today) {
        int withdrawn = jdbc.update(
                "update credit_mark set withdrawn_on = coalesce(withdrawn_on, ?) where id = ? and account_id = ?",
                today,
                id,
                accountId);
        if (withdrawn == 0) {
            throw new NotFound("Credit mark " + id);
        }
        accounts.log(accountId, "Withdrew credit mark " + id);
        demands.consider(accountId, today, Map.of());
    }

    public List<StaffMark> of(long... accountIds) {
        return jdbc.list(
                StaffMark.class,
                "select * from credit_mark where account_id = any(?) and withdrawn_on is null order by date desc",
                accountIds);
    }

    @Override
    public Map<Long, List<CreditRecord.Entry>> through(long[] accountIds, LocalDate since, LocalDate day) {
        return of(accountIds).stream()
                .filter(mark -> !mark.date().isAfter(day))
                .collect(Collectors.groupingBy(
                        StaffMark::accountId,
                        Collectors.mapping(
                                mark -> new CreditRecord.Entry(mark.mark(), mark.date(), null), Collectors.toList())));
    }
}
