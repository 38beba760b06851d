package org.ratebook.office.deposits.rules;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.credit.CreditRecord;
import org.ratebook.engine.credit.DepositDemandRules;
import org.ratebook.engine.credit.DepositRules;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.closeofday.CloseOfDayStep;
import org.ratebook.office.deposits.CreditRecords;
import org.ratebook.office.deposits.Deposit;
import org.ratebook.office.deposits.DepositDemands;
import org.ratebook.office.deposits.sql.CreditStore;
import org.ratebook.office.deposits.sql.CreditStore.Candidate;
import org.ratebook.office.deposits.sql.CreditStore.Review;
import org.ratebook.office.deposits.sql.DepositStore;
import org.ratebook.office.platform.tasks.FaultIsolation;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Reviews the credit records of accounts that have been past due, to request or withdraw deposits. */
@Component
@Order(220)
record DepositDemandStep(
        CreditStore credit, RuleContexts contexts, CreditRecords records, DepositStore store, DepositDemands demands)
        implements CloseOfDayStep {

    @Override
    public String name() {
        return "Ask for new deposits";
    }

    @Override
    public long close(LocalDate day, FaultIsolation.Batch batch) {
        credit.queuePastDue(day);
        credit.queue(batch.queuedAccounts());
        List<Review> reviews = batch.scan(credit.candidates(day), Candidate::accountId, chunk -> review(chunk, day));
        long done = batch.inSets(
                reviews.stream()
                        .filter(Review::needsAttention)
                        .map(Review::accountId)
                        .toList(),
                accountIds -> demands.consider(accountIds, day, Map.of()));
        if (!reviews.isEmpty()) {
            credit.saveReviews(reviews, day);
        }
        return done;
    }

    /** Reads only the credit records that have changed or are due for review. */
    private List<Review> review(List<Candidate> chunk, LocalDate day) {
        Map<Long, String> revisions = records.revisions(ids(chunk), day);
        Function<Candidate, String> revision = each -> each.circumstances() + revisions.get(each.accountId());
        List<Candidate> changed = chunk.stream()
                .filter(each -> each.due() || !revision.apply(each).equals(each.revision()))
                .toList();
        if (changed.isEmpty()) {
            return List.of();
        }
        BiFunction<Long, String, RuleContext> contextOf = contexts.aboutAccounts(ids(changed), day);
        Map<Long, List<Deposit>> deposits = store.byAccount(ids(changed));
        LocalDate since = changed.stream()
                .flatMap(each -> each.books().stream()
                        .map(book -> DepositDemandRules.looksBackTo(
                                contextOf.apply(each.accountId(), book),
                                Deposit.asAsked(deposits.getOrDefault(each.accountId(), List.of())))))
                .min(Comparator.naturalOrder())
                .orElse(day);
        Map<Long, CreditRecord> marked = records.of(ids(changed), since, day);
        List<Review> reviews = new ArrayList<>();
        for (Candidate each : changed) {
            long id = each.accountId();
            CreditRecord record = marked.getOrDefault(id, CreditRecord.CLEAN);
            List<RuleContext> byBook =
                    each.books().stream().map(book -> contextOf.apply(id, book)).toList();
            boolean needsAttention = byBook.stream()
                    .anyMatch(context -> DepositDemandRules.needsAttention(
                            context, record, Deposit.asAsked(deposits.getOrDefault(id, List.of()))));
            // Whether an account is current is judged as of the night before, so a change is reviewed again the next
            // day.
            boolean unsettled = needsAttention || !revision.apply(each).equals(each.revision());
            reviews.add(new Review(
                    id,
                    revision.apply(each),
                    unsettled ? day.plusDays(1) : nextChange(byBook, record),
                    record.isBehindOn(day),
                    needsAttention));
        }
        return reviews;
    }

    private static @Nullable LocalDate nextChange(List<RuleContext> byBook, CreditRecord record) {
        return byBook.stream()
                .flatMap(context -> DepositRules.nextChange(context, record).stream())
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    private static long[] ids(List<Candidate> accounts) {
        return accounts.stream().mapToLong(Candidate::accountId).toArray();
    }
}
