package org.ratebook.office.studio;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.book.BookArchive;
import org.ratebook.formats.book.BookFiles;
import org.ratebook.formats.book.BookPrices;
import org.ratebook.formats.table.InputFile;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.studio.files.ProposedValues;
import org.ratebook.office.studio.rules.PriceList;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.ConcurrentLruCache;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** Keeps drafts and changes them. A draft prices nothing until it is adopted. */
@Component
public class RateDrafts {
    private static final TypeReference<Map<String, String>> FILES = new TypeReference<>() {};
    private static final TypeReference<List<PriceRow>> ROWS = new TypeReference<>() {};
    private static final int PARSED_BOOKS = 8;
    private static final String SELECT =
            "select id, book, name, base_digest, revision, created_by, created_on, resolution, effective, adopted_by from rate_draft ";

    private final SqlClient jdbc;
    private final JsonMapper json;
    private final TariffLibrary library;
    private final ActingUser user;
    private final ChangeLog log;

    /** Every request about a draft needs it and its book parsed, which takes longer than all the rest. */
    private final ConcurrentLruCache<Map<String, String>, BookPrices> parsed =
            new ConcurrentLruCache<>(PARSED_BOOKS, files -> BookPrices.of(BookFiles.of(files)));

    RateDrafts(SqlClient jdbc, JsonMapper json, TariffLibrary library, ActingUser user, ChangeLog log) {
        this.jdbc = jdbc;
        this.json = json;
        this.library = library;
        this.user = user;
        this.log = log;
    }

    /** Copies the current version of a book. */
    @Transactional
    public RateDraft start(String book, String name, LocalDate today) {
        BookFiles files = library.files(book);
        long id = jdbc.one(
                Long.class,
                "insert into rate_draft (book, name, base_digest, files, created_by, created_on) values (?, ?, ?, ?::jsonb, ?, ?) returning id",
                book,
                name,
                files.digest(),
                json.writeValueAsString(files.files()),
                user.name(),
                today);
        RateDraft draft = get(id);
        log(draft, "Started the draft '" + name + "' from " + book);
        return draft;
    }

    /** Sets some prices to the present ones moved by a percentage. */
    @Transactional
    public void scale(long id, BigDecimal percent, PriceScaling scaling) {
        change(
                id,
                "Set prices " + ComparisonFigures.percent(percent) + " from the present ones",
                proposal -> proposal.with(proposal.scaled(percent, scaling)).draft());
    }

    /** Prices that are not named stay as they are. */
    @Transactional
    public void setPrices(long id, Map<String, BigDecimal> prices) {
        change(id, "Edited prices", proposal -> proposal.with(prices).draft());
    }

    /** Takes a zip of the whole draft, or one of its files. A book with a mistake is refused, and the draft kept. */
    @Transactional
    public void upload(long id, InputFile upload) {
        Map<String, String> brought = BookArchive.read(upload, Set.of(ProposedValues.FILE));
        change(id, "Uploaded " + upload.name(), proposal -> {
            Map<String, String> files = new HashMap<>(proposal.draft().files());
            if (brought.containsKey(upload.name())) {
                files.put(placeOf(upload, files.keySet()), brought.get(upload.name()));
            } else {
                files.keySet().removeIf(name -> !name.startsWith("common/"));
                files.putAll(brought);
            }
            PriceList draft = PriceList.of(files, proposal.draft().supplied(), parsed::get);
            String book = proposal.present().book().id();
            if (!draft.book().id().equals(book)) {
                throw upload.refusal("this is the book '" + draft.book().id() + "'", "Keep the id '" + book + "'.");
            }
            return draft;
        });
    }

    @Transactional
    public void delete(long id) {
        RateDraft draft = lockUnadopted(id);
        jdbc.update("delete from rate_draft where id = ?", id);
        log(draft, "Deleted the draft '" + draft.name() + "'");
    }

    public RateDraft get(long id) {
        return jdbc.find(RateDraft.class, SELECT + "where id = ?", id).orElseThrow(() -> new NotFound("Draft " + id));
    }

    public Paged<RateDraft> list(Paging paging) {
        return paging.fetch(jdbc.sql(SELECT + "order by id desc limit :limit offset :offset"), RateDraft.class);
    }

    public Map<String, String> files(RateDraft draft) {
        return json.readValue(text(draft, "select files from rate_draft where id = ?"), FILES);
    }

    public RateProposal proposal(RateDraft draft) {
        PriceList present = present(draft.book());
        return new RateProposal(present, PriceList.of(files(draft), present.supplied(), parsed::get));
    }

    PriceList present(String book) {
        return new PriceList(
                parsed.get(library.files(book).files()), library.edition(book).values(), Map.of());
    }

    /** Every price of an open draft; of an adopted one, those that it changed. */
    public List<PriceRow> rows(RateDraft draft) {
        return draft.adopted()
                ? json.readValue(text(draft, "select adopted from rate_draft where id = ?"), ROWS)
                : proposal(draft).rows();
    }

    /** Whether its book has had another version since it was copied, which adopting it would undo. */
    public boolean overtaken(RateDraft draft) {
        return !draft.adopted() && !library.edition(draft.book()).digest().equals(draft.baseDigest());
    }

    /** Refuses a draft that can no longer be worked on. In a transaction, it holds the draft until the end. */
    public RateDraft lockOpen(long id) {
        RateDraft draft = lockUnadopted(id);
        if (overtaken(draft)) {
            throw new Refusal("The book has changed since this draft was copied from it", "Start a new draft.");
        }
        return draft;
    }

    void log(RateDraft draft, String change) {
        log.record("draft", Long.toString(draft.id()), change);
    }

    private RateDraft lockUnadopted(long id) {
        jdbc.sql("select id from rate_draft where id = ? for update")
                .param(id)
                .query()
                .listOfRows();
        RateDraft draft = get(id);
        if (draft.adopted()) {
            throw new Refusal("This draft was adopted by resolution " + draft.resolution(), "Start a new draft.");
        }
        return draft;
    }

    private void change(long id, String what, Function<RateProposal, PriceList> change) {
        RateDraft draft = lockOpen(id);
        RateProposal before = proposal(draft);
        Map<String, String> files = change.apply(before).files();
        if (!files.equals(before.draft().files())) {
            jdbc.update(
                    "update rate_draft set files = ?::jsonb, revision = revision + 1 where id = ?",
                    json.writeValueAsString(files),
                    id);
            log(draft, what);
        }
    }

    private String text(RateDraft draft, String sql) {
        return jdbc.one(String.class, sql, draft.id());
    }

    /** A browser sends a file's name without its folder. */
    private static String placeOf(InputFile upload, Set<String> names) {
        List<String> places = Stream.concat(names.stream(), Stream.of(ProposedValues.FILE))
                .distinct()
                .filter(name -> ("/" + name).endsWith("/" + upload.name()))
                .toList();
        if (places.size() != 1) {
            throw upload.refusal(
                    "the draft has " + (places.isEmpty() ? "no file" : "several files") + " of this name",
                    "Upload a zip of the whole folder.");
        }
        return places.get(0);
    }
}
