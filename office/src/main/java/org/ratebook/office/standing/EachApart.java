package org.ratebook.office.standing;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.Lists;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Works through close of day's accounts a chunk at a time, so that one account's trouble stops no other. */
@Component
public class EachApart {
    private static final Logger LOG = LoggerFactory.getLogger(EachApart.class);
    private static final int CHUNK = 2_000;

    /** A payment at the counter waits while its account is held. */
    private static final int HELD_AT_ONCE = 500;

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
        return inSets(candidates, sift, one -> act.test(one.get(0)) ? 1 : 0, 1);
    }

    /**
     * Reads and writes in sets, for work that may change very many.
     *
     * @param act does a set in one transaction, and says how many it changed; a set that is refused is halved
     */
    public <T, U> long inSets(List<T> candidates, Function<List<T>, List<U>> sift, ToLongFunction<List<U>> act) {
        return inSets(candidates, sift, act, HELD_AT_ONCE);
    }

    /** For candidates that a query has already sifted. */
    public <T> long run(List<T> candidates, Predicate<T> act) {
        return run(candidates, chunk -> chunk, act);
    }

    private <T, U> long inSets(
            List<T> candidates, Function<List<T>, List<U>> sift, ToLongFunction<List<U>> act, int size) {
        long done = 0;
        for (List<T> chunk : Lists.split(candidates, CHUNK)) {
            for (List<U> set : Lists.split(sift.apply(chunk), size)) {
                done += attempt(set, act);
            }
        }
        return done;
    }

    private <U> long attempt(List<U> set, ToLongFunction<List<U>> act) {
        try {
            return Objects.requireNonNull(transaction.execute(status -> act.applyAsLong(set)));
        } catch (Refusal refusal) {
            if (set.size() == 1) {
                LOG.warn("Left for the next close of day: {}: {}", set.get(0), refusal.getMessage());
                return 0;
            }
            return Lists.split(set, (set.size() + 1) / 2).stream()
                    .mapToLong(half -> attempt(half, act))
                    .sum();
        }
    }
}
