package org.ratebook.engine.terms;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.schema.SuppliedNames;

/**
 * The terms for restoring service after a shut-off.
 *
 * @param payFirst how much of the arrears is paid before a shut-off for debt ends; the rest goes on a plan
 * @param lateChargesFirst whether the arrears include late charges that are not past due yet
 * @param reconnectionFeesWhen the case in which the fees with the occasion {@code reconnection} are owed; always, when
 *     left out
 * @param fees further fees, each in its case
 * @param billedLater the fees that go on the next bill instead of being paid first
 * @param deposit the cases in which a new deposit is asked
 * @param creditAgain whether, in those cases, a customer who has no deposit needs a new decision on their credit
 * @param conditions what staff must see to
 * @param bars the cases in which service is not restored at all
 */
@SuppliedNames({"ground", "for-debt", "arrears", "plan-broken", "final-billed", "violation"})
public record RestorationTerms(
        Formula payFirst,
        boolean lateChargesFirst,
        @Nullable Formula reconnectionFeesWhen,
        List<ConditionalFee> fees,
        Set<String> billedLater,
        List<Provision> deposit,
        boolean creditAgain,
        List<Provision> conditions,
        List<Provision> bars,
        @Nullable Provision wrongfulShutOff,
        String clause) {}
