package org.ratebook.office.studio;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.studio.rules.RateProposal;
import org.ratebook.office.studio.rules.Repricer;
import org.ratebook.office.studio.rules.RevenueSolver;
import org.ratebook.office.studio.sql.RateDraftStore;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Reprices billed history under a draft, and stores the result for its report. Call it outside a transaction. */
@Component
public record RateStudies(
        RateDraftStore store, TransactionTemplate transaction, RateDrafts drafts, BookComparisons comparisons) {
    /** The usual number of trials in solving for a target. Only the progress bar depends on it. */
    private static final int USUAL_TRIALS = 6;

    /** Prices every period twice, whatever its date: at the present prices and at the draft's. */
    public void price(long id, TestPeriod period, LocalDate today, Progress progress) {
        RateDraft draft = drafts.lockOpen(id);
        RateProposal proposal = drafts.proposal(draft);
        BookComparisons.Result result = compare(proposal.present().atLatest(), proposal, period, progress);
        transaction.executeWithoutResult(status -> {
            requireUnchanged(draft);
            save(store.get(id), proposal, result, null, null, today);
        });
    }

    /** Scales the draft by the percentage at which the utility's own revenue from past bills meets the target. */
    BigDecimal solve(
            long id, Money target, PriceScaling scaling, TestPeriod period, LocalDate today, Progress progress) {
        RateDraft draft = drafts.lockOpen(id);
        RateProposal proposal = drafts.proposal(draft);
        Repricer present = proposal.present().atLatest();
        Map<Map<String, BigDecimal>, Money> tried = new HashMap<>();
        Progress overall = (done, total) ->
                progress.report(tried.size() * total + done, Math.max(USUAL_TRIALS, tried.size() + 1) * total);
        BigDecimal percent = RevenueSolver.solve(target, trial -> {
            Map<String, BigDecimal> prices = proposal.scaled(trial, scaling);
            if (!tried.containsKey(prices)) {
                tried.put(
                        prices,
                        compare(present, proposal.with(prices), period, overall)
                                .comparison()
                                .revenue()
                                .after());
            }
            return tried.get(prices);
        });
        RateProposal solved = proposal.with(proposal.scaled(percent, scaling));
        BookComparisons.Result result = compare(present, solved, period, overall);
        transaction.executeWithoutResult(status -> {
            requireUnchanged(draft);
            drafts.scale(id, percent, scaling);
            save(store.get(id), solved, result, target, percent, today);
        });
        return percent;
    }

    /** Refuses an outdated study, so that no report shows figures for other prices than the draft's. */
    public RateStudy current(RateDraft draft) {
        return store.lastStudy(draft)
                .filter(study -> !study.outdated(draft, drafts.rows(draft)))
                .orElseThrow(() -> new Refusal(
                        "History has not been priced under the draft as it now stands",
                        "Price it from the draft's report page."));
    }

    private BookComparisons.Result compare(
            Repricer present, RateProposal proposal, TestPeriod period, Progress progress) {
        BookComparisons.Result result =
                comparisons.compare(present, proposal.draft().atLatest(), period.checked(), progress);
        if (result.comparison().bills() == 0) {
            throw new Refusal(
                    "No billed period of this book ended after " + period.from() + " and by " + period.to(),
                    "Choose other dates.");
        }
        return result;
    }

    private void requireUnchanged(RateDraft priced) {
        if (drafts.lockOpen(priced.id()).revision() != priced.revision()) {
            throw new Refusal("The draft was changed while history was being priced", "Price it again.");
        }
    }

    private void save(
            RateDraft draft,
            RateProposal proposal,
            BookComparisons.Result result,
            @Nullable Money target,
            @Nullable BigDecimal percent,
            LocalDate today) {
        Book book = proposal.draft().book();
        RateStudy study = new RateStudy(
                draft.revision(),
                today,
                book.name(),
                book.utility(),
                proposal.changes(),
                target,
                percent,
                result.comparison());
        store.saveStudy(draft, study, result.impacts());
    }
}
