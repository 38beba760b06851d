package org.ratebook.office.tariffs;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.ratebook.engine.formula.DatedValues;
import org.ratebook.formats.book.BookFiles;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.tariffs.sql.BookVersionStore;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** Stores and reloads the editions that priced bills. */
@Component
public class Editions {
    private static final TypeReference<Map<String, Map<String, String>>> VALUES = new TypeReference<>() {};

    /** Eighty bits of a SHA-256: no two editions will collide, and every bill carries one. */
    private static final int KEY_LENGTH = 20;

    private final JsonMapper json;
    private final BookVersionStore versions;
    private final Map<String, Edition> recalled = new ConcurrentHashMap<>();

    Editions(JsonMapper json, BookVersionStore versions) {
        this.json = json;
        this.versions = versions;
    }

    /** Stores an edition with its book's text, unless it is there already. It joins the caller's transaction. */
    @Transactional
    public void store(Edition edition) {
        if (!versions.hasEdition(edition.key())) {
            versions.storeEdition(edition.key(), edition.digest(), text(edition.values()));
        }
    }

    /** A stored edition, unaffected by later changes to its book and rate factors. */
    public Edition get(String key) {
        return recalled.computeIfAbsent(key, this::load);
    }

    Edition of(String digest, DatedValues values) {
        String key = BookFiles.of(Map.of(digest, text(values))).digest().substring(0, KEY_LENGTH);
        return new Edition(key, digest, versions.book(digest), values);
    }

    private Edition load(String key) {
        var row = versions.edition(key).orElseThrow(() -> new NotFound("Edition " + key));
        Map<String, NavigableMap<LocalDate, BigDecimal>> byName = new HashMap<>();
        json.readValue(row.datedValues(), VALUES)
                .forEach((name, dated) ->
                        dated.forEach((from, value) -> byName.computeIfAbsent(name, first -> new TreeMap<>())
                                .put(LocalDate.parse(from), new BigDecimal(value))));
        return new Edition(key, row.digest(), versions.book(row.digest()), new DatedValues(byName));
    }

    private String text(DatedValues values) {
        Map<String, Map<String, String>> byName = new TreeMap<>();
        values.byName()
                .forEach((name, dated) ->
                        dated.forEach((from, value) -> byName.computeIfAbsent(name, first -> new TreeMap<>())
                                .put(from.toString(), value.toPlainString())));
        return json.writeValueAsString(byName);
    }
}
