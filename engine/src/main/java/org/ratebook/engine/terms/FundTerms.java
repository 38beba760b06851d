package org.ratebook.engine.terms;

import java.util.List;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.schema.BookFindings;
import org.ratebook.engine.schema.SelfChecking;

/**
 * A fund that is filled month by month from receipts, and granted on request.
 *
 * @param cap the most that it may hold
 * @param contribution the rule for a month, from {@code fund-month}, {@code fund-receipts}, {@code fund-opening} and
 *     {@code fund-balance}
 * @param available the rule for the most that a request may have, from {@code fund-balance} and {@code fund-requested}
 * @param appealBy the rule for the last day to appeal, from {@code decision-mailed}
 * @param requesters who may ask
 * @param findings the findings that must be made before a grant
 */
public record FundTerms(
        String label,
        Formula cap,
        String contribution,
        String available,
        String appealBy,
        List<String> requesters,
        List<String> findings,
        String decidedBy,
        String appealTo,
        String clause)
        implements SelfChecking {

    @Override
    public void check(BookFindings found) {
        List.of(contribution, available, appealBy).forEach(found::rule);
    }
}
