package org.ratebook.engine.terms;

import java.time.Period;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.schema.SuppliedNames;

/** What may be done with a debt that a shut-off did not collect. */
public record DebtTerms(
        @Nullable Transfer transfer, @Nullable Agency agency) {

    /** Allows a debt to move to another active account of the same customer, except in the cases barred. */
    @SuppliedNames({"same-customer", "shut-off-for-debt", "arranged", "to-class"})
    public record Transfer(List<Provision> bars, String clause) {}

    /** Final bills go to a collection agency in batches, except in the cases barred. */
    @SuppliedNames({"shut-off-for-debt"})
    public record Agency(Period every, List<Provision> bars, String clause) {}
}
