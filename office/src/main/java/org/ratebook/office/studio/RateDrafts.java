package org.ratebook.office.studio;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.book.BookArchive;
import org.ratebook.formats.book.BookFiles;
import org.ratebook.formats.book.BookPrices;
import org.ratebook.formats.table.InputFile;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.Locks;
import org.ratebook.office.studio.files.ProposedValues;
import org.ratebook.office.studio.rules.NextBookVersion;
import org.ratebook.office.studio.rules.PriceList;
import org.ratebook.office.studio.rules.RateProposal;
import org.ratebook.office.studio.sql.BilledHistoryStore;
import org.ratebook.office.studio.sql.RateDraftStore;
import org.ratebook.office.tariffs.RateFactors;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.ConcurrentLruCache;

/** Creates, edits and adopts rate drafts. No bill uses a draft until it is adopted. */
@Component
public class RateDrafts {
    private static final int PARSED_BOOKS = 8;

    private final RateDraftStore store;
    private final TariffLibrary library;
    private final ChangeLog log;
    private final BilledHistoryStore history;
    private final RateFactors factors;
    private final Locks locks;

    /** Every request about a draft needs the draft and its book parsed, which takes longer than all the rest. */
    private final ConcurrentLruCache<Map<String, String>, BookPrices> parsed =
            new ConcurrentLruCache<>(PARSED_BOOKS, files -> BookPrices.of(BookFiles.of(files)));

    RateDrafts(
            RateDraftStore store,
            TariffLibrary library,
            ChangeLog log,
            BilledHistoryStore history,
            RateFactors factors,
            Locks locks) {
        this.store = store;
        this.library = library;
        this.log = log;
        this.history = history;
        this.factors = factors;
        this.locks = locks;
    }

    public record NewDraft(String book, String name) {}

    public record NewPrices(Map<String, BigDecimal> prices) {}

    public record Scale(BigDecimal percent, @Nullable String schedule, List<String> categories) {
        public PriceScaling scaling() {
            return new PriceScaling(schedule, categories);
        }
    }

    /** Copies the current version of a book. */
    @Transactional
    public RateDraft start(String book, String name, LocalDate today) {
        RateDraft draft = store.get(store.add(book, name, library.files(book), today));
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

    /**
     * Puts a draft's prices in force from a date. Issued bills keep the version of the book that priced them.
     *
     * @return the number of standing bills that cover days after the effective date at the old prices
     */
    @Transactional
    public long adopt(long id, CouncilResolution resolution) {
        // Without this lock, two drafts of one book could each find the book unchanged and both be adopted.
        locks.hold("rate-adoption");
        RateDraft draft = lockOpen(id);
        LocalDate effective = resolution.effective();
        if (resolution.revision() != null && resolution.revision() != draft.revision()) {
            throw new Refusal("The draft has changed since you opened it", "Look over its prices again.");
        }
        if (!effective.isAfter(NextBookVersion.ALWAYS)) {
            throw new Refusal(new Problem("effective", effective + " is too long ago", "Check the year."));
        }
        RateProposal proposal = proposal(draft);
        Refusal.ifAny(DraftCheck.of(proposal).obstacles());
        NextBookVersion next = new NextBookVersion(proposal);
        BookFiles files = next.files(effective);
        String authority = "Resolution " + resolution.resolution() + ", effective " + effective;
        if (!files.digest().equals(draft.baseDigest())) {
            library.adoptPrices(files, authority);
        }
        next.values(effective).forEach(factors::set);
        store.markAdopted(id, resolution, proposal.changes());
        log(draft, "Adopted for " + draft.book() + ": " + authority);
        return history.countBillsEndingAfter(draft.book(), effective);
    }

    @Transactional
    public void delete(long id) {
        RateDraft draft = lockUnadopted(id);
        store.delete(id);
        log(draft, "Deleted the draft '" + draft.name() + "'");
    }

    public RateProposal proposal(RateDraft draft) {
        PriceList present = present(draft.book());
        return new RateProposal(present, PriceList.of(store.files(draft), present.supplied(), parsed::get));
    }

    PriceList present(String book) {
        return new PriceList(
                parsed.get(library.files(book).files()), library.edition(book).values(), Map.of());
    }

    /** Every price of an open draft, or the prices that an adopted draft changed. */
    public List<PriceRow> rows(RateDraft draft) {
        return draft.adopted() ? store.adoptedChanges(draft) : proposal(draft).rows();
    }

    /** Whether the book has changed since the draft was copied. Adopting the draft would undo that change. */
    public boolean overtaken(RateDraft draft) {
        return !draft.adopted() && !library.isCurrent(draft.book(), draft.baseDigest());
    }

    /** Locks the draft until the transaction ends, if there is one. Refuses a draft that is adopted or overtaken. */
    public RateDraft lockOpen(long id) {
        RateDraft draft = lockUnadopted(id);
        if (overtaken(draft)) {
            throw new Refusal("The book has changed since this draft was copied from it", "Start a new draft.");
        }
        return draft;
    }

    private void log(RateDraft draft, String change) {
        log.record("draft", Long.toString(draft.id()), change);
    }

    private RateDraft lockUnadopted(long id) {
        store.lock(id);
        RateDraft draft = store.get(id);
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
            store.setFiles(id, files);
            log(draft, what);
        }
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
