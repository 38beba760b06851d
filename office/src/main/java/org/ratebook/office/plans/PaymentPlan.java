package org.ratebook.office.plans;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.plans.PlanRules;
import org.ratebook.engine.plans.PlanState;

/** A sum to be paid in equal monthly installments. */
public record PaymentPlan(
        long id,
        @JsonIgnore long accountId,
        String account,
        String name,
        String book,
        PlanKind kind,
        Money amount,
        int months,
        LocalDate firstDue,
        LocalDate signedOn,
        String signedBy,
        String clause,
        @Nullable LocalDate closedOn,
        @Nullable PlanState closedAs) {

    public List<PlanRules.DatedAmount> schedule() {
        return PlanRules.installments(amount, months, firstDue);
    }
}
