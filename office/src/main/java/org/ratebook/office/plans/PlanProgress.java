package org.ratebook.office.plans;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import java.util.List;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.PlanPosition;
import org.ratebook.engine.plans.PlanState;
import org.ratebook.office.platform.web.Tone;

/**
 * A payment plan's status and installments on one day.
 *
 * @param since the day that it came to this state
 * @param shortBy what was missing when it was broken
 */
public record PlanProgress(
        PaymentPlan plan,
        PlanState state,
        LocalDate since,
        Money shortBy,
        List<PlanPosition.Installment> installments) {

    public PlanProgress(PaymentPlan plan, PlanPosition position) {
        this(plan, position.state(), position.since(), position.shortBy(), position.installments());
    }

    @JsonProperty
    public Money remaining() {
        return installments.stream().map(PlanPosition.Installment::unpaid).reduce(Money.ZERO, Money::plus);
    }

    public Tone tone() {
        return state == PlanState.KEPT ? Tone.GOOD : state == PlanState.BROKEN ? Tone.BAD : Tone.PLAIN;
    }

    /** Whether the plan protects the account from shut-off. */
    public boolean protects() {
        return state == PlanState.KEPT && plan.kind() != PlanKind.REPAYMENT;
    }
}
