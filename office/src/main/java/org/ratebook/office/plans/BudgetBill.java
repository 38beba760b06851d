package org.ratebook.office.plans;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * One bill under budget billing.
 *
 * @param charged the bill's actual charges
 * @param asked the amount billed in their place, with any overage
 * @param overage on a bill that settles, the year's charges beyond its monthly amounts; negative for a credit
 * @param nextAmount the monthly amount from then on
 */
public record BudgetBill(
        long billId,
        @JsonIgnore long budgetId,
        LocalDate presented,
        LocalDate due,
        Money charged,
        Money asked,
        @Nullable Money overage,
        Money nextAmount) {
    public Money deferred() {
        return charged.minus(asked);
    }
}
