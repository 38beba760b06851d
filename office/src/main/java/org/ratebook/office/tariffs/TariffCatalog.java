package org.ratebook.office.tariffs;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.ratebook.engine.Names;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;

/** The office's books and rate factors at one moment. Each book is loaded once, on first use. Thread-safe. */
public final class TariffCatalog {
    private final List<String> ids;
    private final Function<String, Edition> load;
    private final Map<String, Edition> loaded = new ConcurrentHashMap<>();

    TariffCatalog(List<String> ids, Function<String, Edition> load) {
        this.ids = ids;
        this.load = load;
    }

    /** In alphabetical order. */
    public List<String> ids() {
        return ids;
    }

    public Book book(String id) {
        return edition(id).book();
    }

    /** The book with its values, or a {@link Refusal} that lists the choices. */
    public Edition edition(String id) {
        if (!ids.contains(id)) {
            throw unknown(id);
        }
        return loaded.computeIfAbsent(id, load);
    }

    Refusal unknown(String id) {
        return new Refusal("the office has no book '" + id + "'", Names.suggest(id, ids));
    }
}
