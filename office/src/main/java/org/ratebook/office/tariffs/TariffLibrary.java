package org.ratebook.office.tariffs;

import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.formula.DatedValues;
import org.ratebook.formats.book.BookFiles;
import org.ratebook.formats.book.BookReader;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.tariffs.sql.BookVersionStore;
import org.ratebook.office.tariffs.sql.RateFactorStore;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * The books that the office bills by. A book's current version is the one last adopted here, or else the one in the
 * books folder. Each call asks the database, since another node may have adopted a version; in a loop, take a
 * {@link #catalog()}.
 */
@Component
public class TariffLibrary {
    private final BookVersionStore versions;
    private final Editions editions;
    private final ActingUser user;
    private final OfficeClock clock;
    private final ChangeLog log;
    private final RateFactorStore factors;

    TariffLibrary(
            BookVersionStore versions,
            Editions editions,
            ActingUser user,
            OfficeClock clock,
            ChangeLog log,
            RateFactorStore factors) {
        this.versions = versions;
        this.editions = editions;
        this.user = user;
        this.clock = clock;
        this.log = log;
        this.factors = factors;
    }

    public TariffCatalog catalog() {
        Map<String, String> adopted = versions.adopted();
        var values = factors.all();
        return new TariffCatalog(
                idsWith(adopted),
                id -> editions.of(
                        adopted.containsKey(id) ? adopted.get(id) : versions.read(id),
                        new DatedValues(values.getOrDefault(id, Map.of()))));
    }

    public List<String> ids() {
        return idsWith(versions.adopted());
    }

    /** The current version of a book, or a {@link Refusal} that lists the choices. */
    public Book book(String id) {
        return edition(id).book();
    }

    /** The current version of a book with its current rate factors. */
    public Edition edition(String id) {
        return catalog().edition(id);
    }

    /** As {@link #edition}, for an id in a URL, where an unknown book is {@link NotFound}. */
    public Edition get(String id) {
        TariffCatalog catalog = catalog();
        if (!catalog.ids().contains(id)) {
            throw new NotFound("Book " + id);
        }
        return catalog.edition(id);
    }

    /** The text of a book's current version, from which a draft can begin. */
    public BookFiles files(String id) {
        return versions.files(edition(id).digest());
    }

    /** Whether a version is a book's current one, or differs from it only in its index of clauses, as after an upgrade. */
    public boolean isCurrent(String id, String digest) {
        return edition(id).digest().equals(digest)
                || (versions.has(digest) && withoutIndex(versions.files(digest)).equals(withoutIndex(files(id))));
    }

    private static Map<String, String> withoutIndex(BookFiles book) {
        Map<String, String> files = new HashMap<>(book.files());
        files.remove("coverage.yaml");
        return files;
    }

    /** Newest first; empty for a book that is read from the books folder. */
    public List<Adoption> adoptions(String id) {
        return versions.adoptions(id);
    }

    /**
     * The id of a book named by its id or its folder. A folder's book is adopted, unless that would replace another of
     * the same id, or the user may not set rates.
     */
    @Transactional
    public String resolve(String idOrFolder) {
        TariffCatalog catalog = catalog();
        Optional<String> known =
                catalog.ids().stream().filter(idOrFolder::equalsIgnoreCase).findFirst();
        if (known.isPresent() || !user.may(Permission.SET_RATES) || !new File(idOrFolder, BookFiles.MAIN).isFile()) {
            return known.orElseThrow(() -> catalog.unknown(idOrFolder));
        }
        String digest = versions.read(idOrFolder);
        String id = versions.book(digest).id();
        if (catalog.ids().contains(id) && !catalog.edition(id).digest().equals(digest)) {
            throw new Refusal(
                    "the book in " + idOrFolder + " has the id '" + id + "', which a different book has here",
                    "Give it an id of its own, or replace the other with 'ratebook add-book'.");
        }
        return catalog.ids().contains(id) ? id : adopt(versions.files(digest), "From the folder " + idOrFolder);
    }

    /**
     * Makes these files the current version of their book, and gives its id. Unbilled periods are priced by it from now
     * on, at the dates that its prices carry; issued bills keep the version that priced them. A repeat does nothing.
     *
     * @throws Refusal if the book has a mistake, or fails one of its own worked examples
     */
    @Transactional
    public String adopt(BookFiles files, String authority) {
        BookReader reader = BookReader.of(files);
        if (!versions.adopted().containsValue(files.digest())) {
            reader.requireSuppliedTerms();
        }
        return adopt(reader, files, authority);
    }

    /** As {@link #adopt}, for new prices in a book that is in use. A fault in its terms does not block them. */
    @Transactional
    public String adoptPrices(BookFiles files, String authority) {
        return adopt(BookReader.of(files), files, authority);
    }

    private String adopt(BookReader reader, BookFiles files, String authority) {
        Refusal.ifAny(reader.failedExamples());
        String digest = versions.remember(files);
        String id = versions.book(digest).id();
        if (!digest.equals(versions.adopted().get(id))) {
            versions.adopt(id, digest, authority, user.name(), clock.now());
            log.record("book", id, "Adopted a version: " + authority);
        }
        return id;
    }

    private List<String> idsWith(Map<String, String> adopted) {
        return Stream.concat(versions.shelved().stream(), adopted.keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }
}
