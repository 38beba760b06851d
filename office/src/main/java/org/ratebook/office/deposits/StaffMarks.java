package org.ratebook.office.deposits;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ratebook.engine.credit.CreditRecord;
import org.ratebook.engine.terms.CreditThreshold;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.deposits.sql.CreditStore;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.Words;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The marks on a credit record that only staff can know of: a bankruptcy, or a change in the basis of credit. */
@Service
public class StaffMarks implements CreditMarkSource {
    public static final List<CreditThreshold.Mark> KINDS =
            List.of(CreditThreshold.Mark.BANKRUPTCY, CreditThreshold.Mark.CREDIT_RISK);

    private final CreditStore credit;
    private final Accounts accounts;
    private final DepositDemands demands;

    StaffMarks(CreditStore credit, Accounts accounts, DepositDemands demands) {
        this.credit = credit;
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
        if (credit.addMark(accountId, mark)) {
            accounts.log(accountId, "Recorded " + Words.of(mark.mark()) + " on " + mark.date() + ": " + mark.note());
            demands.consider(accountId, today, Map.of());
        }
    }

    /** Withdraws a mark that was made in error, which then counts as never made. */
    @Transactional
    public void withdraw(long accountId, long id, LocalDate today) {
        if (!credit.withdrawMark(accountId, id, today)) {
            throw new NotFound("Credit mark " + id);
        }
        accounts.log(accountId, "Withdrew credit mark " + id);
        demands.consider(accountId, today, Map.of());
    }

    @Override
    public Map<Long, List<CreditRecord.Entry>> marksThrough(long[] accountIds, LocalDate since, LocalDate day) {
        return credit.marks(accountIds).stream()
                .filter(mark -> !mark.date().isAfter(day))
                .collect(Collectors.groupingBy(
                        StaffMark::accountId,
                        Collectors.mapping(
                                mark -> new CreditRecord.Entry(mark.mark(), mark.date(), null), Collectors.toList())));
    }
}
