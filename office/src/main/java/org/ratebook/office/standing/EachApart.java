package org.ratebook.office.standing;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ratebook.engine.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Works through close of day's accounts a chunk at a time, so that one account's trouble stops no other. */
@Component
public class EachApart {
    private static final Logger LOG = LoggerFactory.getLogger(EachApart.class);
    private static final int CHUNK = 2_000;

    private final TransactionTemplate transaction;

    EachApart(TransactionTemplate transaction) {
        this.transaction = transaction;
    }

    /**
     * Reads in sets and writes singly, for work in which many are looked at and few are changed.
     *
     * @param sift reads a chunk's facts together, and gives those that need something done
     * @param act does it in a transaction of its own, and says whether it did; if refused, it is logged and left
     * @return how many were acted on
     */
    public <T, U> long run(List<T> candidates, Function<List<T>, List<U>> sift, Predicate<U> act) {
        long done = 0;
        for (int start = 0; start < candidates.size(); start += CHUNK) {
            for (U each : sift.apply(candidates.subList(start, Math.min(candidates.size(), start + CHUNK)))) {
                try {
                    done += Boolean.TRUE.equals(transaction.execute(status -> act.test(each))) ? 1 : 0;
                } catch (Refusal refusal) {
                    LOG.warn("Left for the next close of day: {}: {}", each, refusal.getMessage());
                }
            }
        }
        return done;
    }

    /** For candidates that a query has already sifted. */
    public <T> long run(List<T> candidates, Predicate<T> act) {
        return run(candidates, chunk -> chunk, act);
    }
}
