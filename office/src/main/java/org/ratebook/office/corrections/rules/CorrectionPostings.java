package org.ratebook.office.corrections.rules;

import java.time.LocalDate;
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
import org.ratebook.office.corrections.sql.CorrectionStore;
import org.ratebook.office.deposits.DepositDemands;
import org.ratebook.office.disputes.Disputes;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.Posting;
import org.ratebook.office.plans.PaymentPlan;
import org.ratebook.office.plans.PaymentPlans;
import org.ratebook.office.platform.web.Show;
import org.springframework.stereotype.Component;

/** Puts a correction in the ledger, with what follows from it: the time to repay, and a deposit after diversion. */
@Component
public record CorrectionPostings(
        CorrectionStore store,
        Ledger ledger,
        RuleContexts contexts,
        PaymentPlans plans,
        DepositDemands deposits,
        Disputes disputes,
        CloseOfDayQueue queue) {

    /** An undercharge gets its own due date, like a bill, so that its protections cover no other debt. */
    public void post(CorrectionQueries.Details folder, ServiceDetails details, LocalDate on) {
        Correction correction = folder.correction();
        CorrectionWorksheet worksheet = folder.worksheet();
        String book = details.service().book();
        String key = Correction.ledgerKey(correction.id());
        LocalDate due = worksheet.total().signum() > 0
                ? BillRules.due(contexts.about(details, on)).day()
                : null;
        store.claimDays(correction, worksheet);
        Long planId = null;
        if (!worksheet.amount().isZero()) {
            String description = "Correction " + correction.id() + ": "
                    + correction.cause().label().toLowerCase(Locale.ROOT) + ", "
                    + Show.period(correction.correctsFrom(), correction.correctsTo());
            Posting.Builder posting = Posting.of(key, EntryKind.CORRECTION, on, description)
                    .account(correction.accountId())
                    .service(correction.serviceId())
                    .due(due)
                    .clause(worksheet.clause());
            worksheet.rows().forEach(row -> spread(row, book, posting));
            long entryId = ledger.post(posting.build());
            CorrectionWorksheet.Repayment time = worksheet.repayment();
            if (time != null) {
                planId = plans.openRepayment(entryId, book, time.months(), time.clause(), on)
                        .map(PaymentPlan::id)
                        .orElse(null);
            }
        }
        boolean bearsInterest = false;
        for (Assessment extra : worksheet.extras()) {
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
        store.setRepayment(correction.id(), due, planId, bearsInterest ? on : null);

        if (correction.cause() == ErrorCause.UNAUTHORIZED_USE && correction.continues() == null) {
            deposits.consider(
                    correction.accountId(),
                    on,
                    Map.of("diversion-loss", worksheet.amount().toString()));
        }
        queue.recalculateFrom(correction.accountId(), on);
    }

    public void reverse(Correction correction, String reason, LocalDate on) {
        Optional.ofNullable(correction.planId()).ifPresent(plan -> plans.endRepayment(plan, on));

        for (long entryId : store.entryIds(correction)) {
            ledger.reverse(entryId, on, "Correction " + correction.id() + " reversed: " + reason);
            disputes.chargeCancelled(entryId, on);
        }
        store.releaseDays(correction.id());

        queue.recalculateFrom(correction.accountId(), on);
    }

    /** Posts each charge to its own GL account, so that taxes are remitted correctly. The odd cent stays in revenue. */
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
