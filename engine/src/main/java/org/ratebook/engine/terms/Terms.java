package org.ratebook.engine.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.calendar.OfficeTerms;
import org.ratebook.engine.schema.BookFindings;
import org.ratebook.engine.schema.SelfChecking;

/**
 * The {@code terms} section of a book. Every part may be left out: a book made only for pricing has none, and a
 * decision that needs a missing part is refused, naming it.
 *
 * @param stateLaw the legal minimum, applied together with the book's own terms so that the more protective rule wins
 */
public record Terms(
        @Nullable OfficeTerms office,
        @Nullable BillingTerms billing,
        Map<String, Fee> fees,
        @Nullable PaymentTerms payments,
        List<LatePayment> latePayment,
        @Nullable ReturnedPaymentTerms returnedPayments,
        @Nullable ShutOffTerms shutOff,
        @Nullable RestorationTerms restoration,
        @Nullable DebtTerms debts,
        @Nullable CreditTerms credit,
        @Nullable DepositTerms deposits,
        @Nullable PlanTerms plans,
        @Nullable BudgetTerms budgetBilling,
        @Nullable DisputeTerms disputes,
        @Nullable CorrectionTerms corrections,
        @Nullable ScheduleTerms scheduleChanges,
        @Nullable StateLaw stateLaw)
        implements SelfChecking {

    /** The terms of a book that declares none. */
    public static final Terms NONE = new Terms(
            null, null, Map.of(), null, List.of(), null, null, null, null, null, null, null, null, null, null, null,
            null);

    @Override
    public void check(BookFindings findings) {
        feesNamed().forEach(id -> findings.requireKnown(id, "fee", fees.keySet()));
    }

    private List<String> feesNamed() {
        List<@Nullable ConditionalFee> cases = new ArrayList<>();
        List<String> named = new ArrayList<>();
        if (shutOff != null) {
            for (NoticeRule notice : shutOff.notices()) {
                if (notice.fee() != null) {
                    named.add(notice.fee().id());
                }
            }
        }
        if (restoration != null) {
            cases.addAll(restoration.fees());
            named.addAll(restoration.billedLater());
        }
        if (disputes != null) {
            cases.add(disputes.fee());
        }
        if (corrections != null) {
            Stream.of(corrections.meterTest(), corrections.reread())
                    .filter(Objects::nonNull)
                    .forEach(check -> cases.add(check.fee()));
        }
        cases.stream().filter(Objects::nonNull).forEach(fee -> named.add(fee.id()));
        return named;
    }
}
