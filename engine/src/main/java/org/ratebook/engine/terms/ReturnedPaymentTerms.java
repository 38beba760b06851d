package org.ratebook.engine.terms;

import java.time.Period;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What follows a dishonored payment besides its fee.
 *
 * @param madeGoodBy the only ways to replace the payment, in words for the customer; any way, when left out
 */
public record ReturnedPaymentTerms(
        List<String> madeGoodBy, @Nullable Bar bar, String clause) {

    /** Ways of paying that are refused for a time once more than {@code moreThan} payments came back. */
    public record Bar(Set<String> methods, int moreThan, Period within, Period lasts, String clause) {}
}
