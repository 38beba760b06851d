package org.ratebook.engine.rating;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ratebook.engine.Exact;

/** A quantity, with a lazily built explanation of where it came from. */
record DeterminantValue(Exact value, Supplier<List<String>> steps) {
    static final DeterminantValue NOTHING = new DeterminantValue(Exact.ZERO, List::of);

    static DeterminantValue of(Exact value, Supplier<String> step) {
        return new DeterminantValue(value, () -> List.of(step.get()));
    }

    /** A quantity that follows from this one by a further step. */
    DeterminantValue then(Exact next, Supplier<String> step) {
        return new DeterminantValue(next, () -> join(steps.get(), List.of(step.get())));
    }

    static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
