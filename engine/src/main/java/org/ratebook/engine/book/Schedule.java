package org.ratebook.engine.book;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Supported;

/**
 * A rate schedule.
 *
 * @param applies who it is for, in a sentence
 * @param riders the names of the book's riders whose charges follow its own
 * @param quantities those that it measures differently from the rest of the book
 */
@Supported
public record Schedule(
        String name,
        @Nullable String applies,
        List<Charge> charges,
        List<String> riders,
        Map<String, Quantity> quantities,
        String clause) {
    List<Charge> chargesWith(Map<String, List<Charge>> ridersOfBook) {
        List<Charge> all = new ArrayList<>(charges);
        riders.forEach(rider -> all.addAll(ridersOfBook.getOrDefault(rider, List.of())));
        return all;
    }

    Map<String, Quantity> quantitiesWith(Map<String, Quantity> quantitiesOfBook) {
        Map<String, Quantity> all = new LinkedHashMap<>(quantitiesOfBook);
        all.putAll(quantities);
        return all;
    }
}
