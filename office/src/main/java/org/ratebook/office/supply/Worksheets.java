package org.ratebook.office.supply;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Names;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.formula.ValueSpec;
import org.ratebook.engine.supply.WorksheetResult;
import org.ratebook.engine.terms.WorksheetTerms;
import org.ratebook.office.accounts.pages.InputDisplay;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.Locks;
import org.ratebook.office.supply.sql.WorksheetStore;
import org.ratebook.office.tariffs.Edition;
import org.ratebook.office.tariffs.RateFactor;
import org.ratebook.office.tariffs.RateFactors;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Prepares worksheets, and adopts their values. */
@Component
public class Worksheets {
    private final WorksheetStore store;
    private final TariffLibrary library;
    private final RateFactors factors;
    private final Locks locks;
    private final ChangeLog log;

    Worksheets(WorksheetStore store, TariffLibrary library, RateFactors factors, Locks locks, ChangeLog log) {
        this.store = store;
        this.library = library;
        this.factors = factors;
        this.locks = locks;
        this.log = log;
    }

    public record Adoption(@Nullable String authority) {}

    @Transactional
    public Worksheet prepare(NewWorksheet request, LocalDate today) {
        Edition edition = library.edition(request.book());
        Book book = edition.book();
        WorksheetTerms terms = WorksheetResult.worksheet(book, request.kind());
        ValueSpec spec = book.value(terms.proposes());
        Map<String, Input> asked = WorksheetResult.questions(book, request.kind());
        Map<String, String> figures = new HashMap<>(request.figures());
        figures.values().removeIf(String::isBlank);
        MoneyChecks checks = new MoneyChecks()
                .require(
                        spec.holds() != ValueSpec.Holds.CALENDAR_MONTH
                                || request.effective().getDayOfMonth() == 1,
                        "effective",
                        spec.label() + " holds for a calendar month.",
                        "Give the first of the month.");
        figures.keySet()
                .forEach(name -> checks.require(
                        asked.containsKey(name),
                        name,
                        "This worksheet has no such figure.",
                        Names.suggest(name, asked.keySet())));
        checks.refuseIfAny();
        WorksheetResult proposal = WorksheetResult.of(
                book, request.kind(), request.lines(), book.scope(figures, edition.values(), request.effective()));
        Map<String, String> shown = new LinkedHashMap<>();
        asked.forEach((name, input) -> {
            if (figures.containsKey(name)) {
                shown.put(input.label(), InputDisplay.show(input, figures.get(name)));
            }
        });
        var working =
                new Worksheet.Working(terms.lines(), request.lines(), shown, proposal.steps(), proposal.carried());
        return store.get(store.add(book, request, terms, proposal, working, today));
    }

    /**
     * Sets the rate factor from the worksheet's effective date. Bills already issued are not changed.
     *
     * @param authority required where the book names a body that must decide
     */
    @Transactional
    public Worksheet adopt(long id, @Nullable String authority, LocalDate today) {
        Worksheet worksheet = lockProposed(id);
        String body = WorksheetResult.worksheet(library.book(worksheet.book()), worksheet.kind())
                .adoptedBy();
        new MoneyChecks()
                .require(
                        body == null || (authority != null && !authority.isBlank()),
                        "authority",
                        "The " + body + " sets this value (" + worksheet.clause() + ").",
                        "Cite its resolution.")
                .refuseIfAny();
        store.replaceAdopted(worksheet);
        factors.set(
                new RateFactor(worksheet.book(), worksheet.valueName(), worksheet.effective(), worksheet.proposed()));
        return decide(worksheet, Worksheet.Status.ADOPTED, authority, today);
    }

    @Transactional
    public Worksheet discard(long id, String reason, LocalDate today) {
        new MoneyChecks().reason(reason).refuseIfAny();
        return decide(lockProposed(id), Worksheet.Status.DISCARDED, reason, today);
    }

    private Worksheet lockProposed(long id) {
        locks.hold("worksheets");
        Worksheet worksheet = store.get(id);
        if (worksheet.status() != Worksheet.Status.PROPOSED) {
            throw new Refusal(
                    "Worksheet " + id + " is already " + Words.of(worksheet.status()) + ".", "Prepare another.");
        }
        return worksheet;
    }

    private Worksheet decide(
            Worksheet worksheet, Worksheet.Status status, @Nullable String authority, LocalDate today) {
        store.decide(worksheet.id(), status, authority, today);
        log.record(
                "book",
                worksheet.book(),
                Words.label(status) + " worksheet " + worksheet.id() + ", " + worksheet.label());
        return store.get(worksheet.id());
    }
}
