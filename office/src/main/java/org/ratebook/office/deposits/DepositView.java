package org.ratebook.office.deposits;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.terms.DepositTerms;

/**
 * All that a deposit's page shows, and what can be done with it today.
 *
 * @param review why a held deposit has not been returned yet, while it is held
 * @param resizable why it may be sized again, if it may
 * @param deductible what may be taken from it for overdue bills
 * @param questions the figures that staff may estimate when they ask for it or size it again
 * @param figures the values that past bills give for those questions
 */
public record DepositView(
        Deposit deposit,
        List<DepositEvent> history,
        List<String> review,
        List<DepositTerms.Security> securities,
        @Nullable String resizable,
        Money deductible,
        @JsonIgnore Map<String, Input> questions,
        Map<String, String> figures) {}
