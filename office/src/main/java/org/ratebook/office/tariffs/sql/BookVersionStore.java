package org.ratebook.office.tariffs.sql;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.ratebook.engine.book.Book;
import org.ratebook.formats.book.BookFiles;
import org.ratebook.formats.book.BookReader;
import org.ratebook.formats.book.Shelf;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.tariffs.Adoption;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** The text of every version of every book, by digest, from the books folder or the database. Each is parsed once. */
@Component
public class BookVersionStore {
    private static final TypeReference<Map<String, String>> FILES = new TypeReference<>() {};

    private final SqlClient jdbc;
    private final JsonMapper json;
    private final Shelf shelf = Shelf.standard();
    private final List<String> shelved = shelf.ids();
    private final Map<String, String> shelvedDigests = new ConcurrentHashMap<>();
    private final Map<String, BookFiles> texts = new ConcurrentHashMap<>();
    private final Map<String, Book> books = new ConcurrentHashMap<>();

    BookVersionStore(SqlClient jdbc, JsonMapper json) {
        this.jdbc = jdbc;
        this.json = json;
    }

    /** The ids in the books folder when the office started. */
    public List<String> shelved() {
        return shelved;
    }

    /** Reads a book from the books folder or a folder of its own, and gives its digest. */
    public String read(String idOrFolder) {
        return shelved.contains(idOrFolder)
                ? shelvedDigests.computeIfAbsent(idOrFolder, id -> remember(shelf.files(id)))
                : remember(shelf.files(idOrFolder));
    }

    public String remember(BookFiles files) {
        String digest = files.digest();
        texts.putIfAbsent(digest, files);
        return digest;
    }

    public BookFiles files(String digest) {
        return texts.computeIfAbsent(
                digest,
                stored -> BookFiles.of(json.readValue(
                        jdbc.one(String.class, "select files from book_version where digest = ?", stored), FILES)));
    }

    public boolean has(String digest) {
        return texts.containsKey(digest)
                || jdbc.one(Boolean.class, "select exists (select from book_version where digest = ?)", digest);
    }

    public Book book(String digest) {
        return books.computeIfAbsent(digest, unread -> BookReader.read(files(unread)));
    }

    private void store(String digest) {
        jdbc.update(
                "insert into book_version (digest, book, files) values (?, ?, ?::jsonb) on conflict do nothing",
                digest,
                book(digest).id(),
                json.writeValueAsString(files(digest).files()));
    }

    public List<Adoption> adoptions(String id) {
        return jdbc.list(Adoption.class, "select * from book_adoption where book = ? order by id desc", id);
    }

    /** The digest of the version last adopted, by book id. */
    public Map<String, String> adopted() {
        Map<String, String> digests = new HashMap<>();
        jdbc.sql("select book, digest from book_adoption order by id")
                .query((RowCallbackHandler) row -> digests.put(row.getString(1), row.getString(2)));
        return digests;
    }

    public void adopt(String id, String digest, String authority, String user, Instant now) {
        store(digest);
        jdbc.update(
                "insert into book_adoption (book, digest, authority, adopted_by, adopted_at) values (?, ?, ?, ?, ?)",
                id,
                digest,
                authority,
                user,
                now);
    }

    /** An edition as it is stored, with its rate factors as JSON. */
    public record StoredEdition(String digest, String datedValues) {}

    public boolean hasEdition(String key) {
        return jdbc.one(Boolean.class, "select exists (select from edition where key = ?)", key);
    }

    public Optional<StoredEdition> edition(String key) {
        return jdbc.find(StoredEdition.class, "select digest, dated_values from edition where key = ?", key);
    }

    public void storeEdition(String key, String digest, String datedValues) {
        store(digest);
        jdbc.update(
                "insert into edition (key, digest, dated_values) values (?, ?, ?::jsonb) on conflict do nothing",
                key,
                digest,
                datedValues);
    }
}
