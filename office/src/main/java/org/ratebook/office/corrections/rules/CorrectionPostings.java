package org.ratebook.office.corrections.rules;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ratebook.engine.Money;
import org.ratebook.engine.billing.BillRules;
import org.ratebook.engine.corrections.CorrectionRules;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.billing.BillLine;
import org.ratebook.office.closeofday.CloseOfDayQueue;
import org.ratebook.office.corrections.Correction;
import org.ratebook.office.corrections.CorrectionQueries;
import org.ratebook.office.corrections.CorrectionWorksheet;
import org.ratebook.office.corrections.ErrorCause;
import org.ratebook.office.deposits.DepositDemands;
import org.ratebook.office.disputes.Disputes;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.Posting;
import org.ratebook.office.plans.PaymentPlan;
import org.ratebook.office.plans.RepaymentPlans;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.web.Show;
import org.springframework.stereotype.Component;

/** Puts a correction in the ledger, with what follows from it: the time to repay, and a deposit after diversion. */
@Component
public class CorrectionPostings {
    private final SqlClient jdbc;
    private final Ledger ledger;
    private final RuleContexts contexts;

    private final RepaymentPlans repayments;
    private final DepositDemands deposits;
    private final Disputes disputes;
    private final CloseOfDayQueue queue;

    CorrectionPostings(
            SqlClient jdbc,
            Ledger ledger,
            RuleContexts contexts,
            RepaymentPlans repayments,
            DepositDemands deposits,
            Disputes disputes,
            CloseOfDayQueue queue) {
        this.jdbc = jdbc;
        this.ledger = ledger;
        this.contexts = contexts;

        this.repayments = repayments;
        this.deposits = deposits;
        this.disputes = disputes;
        this.queue = queue;
    }

    /** An undercharge has a due date of its own, as if its letter were a bill, so that its protections cover no other debt. */
    public void post(CorrectionQueries.Folder folder, ServiceDetails details, LocalDate on) {
        Correction correction = folder.correction();
        CorrectionWorksheet sheet = folder.worksheet();
        String book = details.service().book();
        String key = Correction.ledgerKey(correction.id());
        LocalDate due = sheet.total().signum() > 0
                ? BillRules.due(contexts.about(details, on)).day()
                : null;
        claimDays(correction, sheet);
        Long planId = null;
        if (!sheet.amount().isZero()) {
            String description = "Correction " + correction.id() + ": "
                    + correction.cause().label().toLowerCase(Locale.ROOT) + ", "
                    + Show.period(correction.correctsFrom(), correction.correctsTo());
            Posting.Builder posting = Posting.of(key, EntryKind.CORRECTION, on, description)
                    .account(correction.accountId())
                    .service(correction.serviceId())
                    .due(due)
                    .clause(sheet.clause());
            sheet.rows().forEach(row -> spread(row, book, posting));
            long entryId = ledger.post(posting.build());
            CorrectionWorksheet.Repayment time = sheet.repayment();
            if (time != null) {
                planId = repayments
                        .open(entryId, book, time.months(), time.clause(), on)
                        .map(PaymentPlan::id)
                        .orElse(null);
            }
        }
        boolean bearsInterest = false;
        for (Assessment extra : sheet.extras()) {
            boolean interest = extra.id().equals(CorrectionRules.INTEREST);
            bearsInterest |= interest;
            ledger.post(
                    Posting.of(key + ":" + extra.id(), interest ? EntryKind.INTEREST : EntryKind.FEE, on, extra.label())
                            .account(correction.accountId())
                            .service(correction.serviceId())
                            .due(due)
                            .clause(extra.clause())
                            .charge(interest ? GlAccount.LATE_CHARGES : GlAccount.FEES, extra.amount())
                            .build());
        }
        jdbc.sql("update correction set due = ?, plan_id = ?, interest_through = ? where id = ?")
                .params(Arrays.asList(due, planId, bearsInterest ? on : null, correction.id()))
                .update();

        if (correction.cause() == ErrorCause.UNAUTHORIZED_USE && correction.continues() == null) {
            deposits.consider(
                    correction.accountId(),
                    on,
                    Map.of("diversion-loss", sheet.amount().toString()));
        }
        queue.lookAgain(correction.accountId(), on);
    }

    public void reverse(Correction correction, String reason, LocalDate on) {
        Optional.ofNullable(correction.planId()).ifPresent(plan -> repayments.end(plan, on));

        List<Long> entryIds = jdbc.list(
                Long.class,
                "select id from ledger_posted_entry where account_id = ? and starts_with(key || ':', ?) order by id",
                correction.accountId(),
                Correction.ledgerKey(correction.id()) + ":");
        for (long entryId : entryIds) {
            ledger.reverse(entryId, on, "Correction " + correction.id() + " reversed: " + reason);
            disputes.chargeCancelled(entryId, on);
        }
        jdbc.update("delete from corrected_day where correction_id = ?", correction.id());
        jdbc.update("delete from corrected_bill where correction_id = ?", correction.id());
        queue.lookAgain(correction.accountId(), on);
    }

    private void claimDays(Correction correction, CorrectionWorksheet sheet) {
        for (CorrectionWorksheet.Row row : sheet.rows()) {
            jdbc.update(
                    "insert into corrected_day select ?, ?::date + passed, ? from generate_series(0, ?::integer - 1) passed",
                    correction.serviceId(),
                    row.from(),
                    correction.id(),
                    row.days());
            if (row.period().billId() != null) {
                jdbc.update("""
                        insert into corrected_bill as b values (?, ?, ?, ?) on conflict (bill_id, correction_id)
                        do update set amount = b.amount + excluded.amount, credited = b.credited + excluded.credited""", row.period().billId(), correction.id(), row.amount(), row.credited());
            }
        }
    }

    /** Each charge goes back to its own account, so that taxes are remitted rightly. The odd cent stays in revenue. */
    private static void spread(CorrectionWorksheet.Row row, String book, Posting.Builder posting) {
        Money left = row.amount().minus(row.credited());
        for (CorrectionWorksheet.Change change : row.period().changes()) {
            Money share = change.after()
                    .minus(change.before())
                    .exact()
                    .times(row.share())
                    .toMoney();
            posting.charge(BillLine.account(book, change.category(), change.remitTo()), share);
            left = left.minus(share);
        }
        posting.charge(GlAccount.REVENUE.under(book), left).charge(GlAccount.ADJUSTMENTS, row.credited());
    }
}
