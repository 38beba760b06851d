package org.ratebook.office.disputes.rules;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ratebook.engine.Money;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.disputes.AppealRules;
import org.ratebook.engine.terms.DisputeTerms;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.disputes.Dispute;
import org.ratebook.office.disputes.DisputeRound;
import org.ratebook.office.disputes.Disputes;
import org.ratebook.office.disputes.sql.DisputeStore;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.Posting;
import org.ratebook.office.platform.settings.Setting;
import org.ratebook.office.platform.settings.Settings;
import org.springframework.stereotype.Component;

/** Puts an approved finding into effect: its credit, and then the time to appeal or the last round's fee. */
@Component
public record DisputeResolution(
        DisputeStore store, Ledger ledger, Settings settings, RuleContexts contexts, Services services) {
    public static final Setting DAYS_HELD_OPEN = Setting.number(
            "dispute-days-held-open",
            "Disputes",
            "Days that an answered dispute stays open",
            "Only where the book sets no time to appeal. The customer is protected meanwhile, and may still appeal later.",
            10);

    /** The context for a dispute's rules: that of the service that was billed, or else that of the account. */
    public RuleContext contextOf(Dispute dispute, LocalDate on) {
        return Optional.ofNullable(dispute.billId())
                .flatMap(billId -> store.billedService(billId, dispute.book()))
                .map(serviceId -> contexts.about(services.get(serviceId), on))
                .orElseGet(() -> contexts.about(dispute.accountId(), dispute.book(), on));
    }

    public void give(Dispute dispute, LocalDate on) {
        DisputeRound round = dispute.round();
        RuleContext context = contextOf(dispute, on);
        Money correct = Objects.requireNonNull(round.correct());
        // A correction may have given some of it back while the approvals were awaited.
        Money credit =
                store.netCharge(dispute).minus(correct).min(round.credit()).max(Money.ZERO);
        if (credit.signum() > 0) {
            ledger.post(Posting.of(
                            dispute.entryKey(round.rung(), "credit"),
                            EntryKind.ADJUSTMENT,
                            on,
                            "Credit on " + dispute.subject() + " after dispute " + dispute.id())
                    .account(dispute.accountId())
                    .appliesTo(dispute.entryId())
                    .clause(round.clause())
                    .relieve(GlAccount.ADJUSTMENTS, credit)
                    .build());
        }
        store.recordAnswer(dispute, on, credit);
        List<DisputeTerms.AppealLevel> levels = AppealRules.rungs(context);
        int next = round.rung() + 1;
        if (next >= levels.size()) {
            store.endLastRound(dispute, on.plusDays(1), chargeFee(dispute, context, correct));
            return;
        }
        // Time spent on approvals is not taken out of the customer's time to appeal.
        LocalDate reaches = on.plusDays(ChronoUnit.DAYS.between(
                Objects.requireNonNull(round.foundOn()), Objects.requireNonNull(round.reachesOn())));
        LocalDate appealBy =
                Disputes.dayOf(AppealRules.askBy(context, next, AppealRules.runsFrom(context, next, on, reaches)));
        LocalDate lastDay = appealBy != null
                ? appealBy
                : reaches.plusDays(Math.max(0, settings.number(DAYS_HELD_OPEN).intValue()));
        store.openToAppeal(dispute, reaches, levels.get(next).to(), appealBy, lastDay.plusDays(1));
    }

    private Money chargeFee(Dispute dispute, RuleContext context, Money correct) {
        Assessment fee = AppealRules.find(context, dispute.billed(), correct).fee();
        if (fee == null) {
            return Money.ZERO;
        }
        ledger.charge(
                dispute.accountId(),
                context.on(),
                EntryKind.FEE,
                fee.amount(),
                fee.label(),
                fee.clause(),
                dispute.entryKey(dispute.round().rung(), "fee"));
        return fee.amount();
    }
}
