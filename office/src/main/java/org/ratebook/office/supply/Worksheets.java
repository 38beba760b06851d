package org.ratebook.office.supply;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.Locks;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.tariffs.Edition;
import org.ratebook.office.tariffs.RateFactor;
import org.ratebook.office.tariffs.RateFactors;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** Prepares worksheets, and adopts their values. */
@Component
public class Worksheets {
    private final SqlClient jdbc;
    private final JsonMapper json;
    private final TariffLibrary library;
    private final RateFactors factors;
    private final Locks locks;
    private final ActingUser user;
    private final ChangeLog log;

    Worksheets(
            SqlClient jdbc,
            JsonMapper json,
            TariffLibrary library,
            RateFactors factors,
            Locks locks,
            ActingUser user,
            ChangeLog log) {
        this.jdbc = jdbc;
        this.json = json;
        this.library = library;
        this.factors = factors;
        this.locks = locks;
        this.user = user;
        this.log = log;
    }

    @Transactional
    public Worksheet prepare(NewWorksheet request, LocalDate today) {
        Edition edition = library.edition(request.book());
        Book book = edition.book();
        WorksheetTerms worksheet = WorksheetResult.worksheet(book, request.kind());
        ValueSpec spec = book.value(worksheet.proposes());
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
                new Worksheet.Working(worksheet.lines(), request.lines(), shown, proposal.steps(), proposal.carried());
        return get(jdbc.one(
                Long.class,
                """
                insert into worksheet
                    (book, kind, label, value_name, effective, proposed, unit, clause, working, prepared_on, prepared_by)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?::json, ?, ?) returning id""",
                book.id(),
                request.kind(),
                worksheet.label(),
                worksheet.proposes(),
                request.effective(),
                proposal.value(),
                Objects.requireNonNullElse(spec.unit(), ""),
                proposal.clause(),
                json.writeValueAsString(working),
                today,
                user.name()));
    }

    /**
     * Supplies the value from its day. Bills that were issued under another stay as they are.
     *
     * @param authority required where the book names a body that must decide
     */
    @Transactional
    public Worksheet adopt(long id, @Nullable String authority, LocalDate today) {
        Worksheet sheet = lockProposed(id);
        String body = WorksheetResult.worksheet(library.book(sheet.book()), sheet.kind())
                .adoptedBy();
        new MoneyChecks()
                .require(
                        body == null || (authority != null && !authority.isBlank()),
                        "authority",
                        "The " + body + " sets this value (" + sheet.clause() + ").",
                        "Cite its resolution.")
                .refuseIfAny();
        jdbc.sql(
                        "update worksheet set status = 'replaced' where book = :book and kind = :kind and effective = :effective and status = 'adopted'")
                .paramSource(sheet)
                .update();
        factors.set(new RateFactor(sheet.book(), sheet.valueName(), sheet.effective(), sheet.proposed()));
        return decide(sheet, Worksheet.Status.ADOPTED, authority, today);
    }

    @Transactional
    public Worksheet discard(long id, String reason, LocalDate today) {
        new MoneyChecks().reason(reason).refuseIfAny();
        return decide(lockProposed(id), Worksheet.Status.DISCARDED, reason, today);
    }

    public Worksheet get(long id) {
        return jdbc.find(Worksheet.class, "select * from worksheet where id = ?", id)
                .orElseThrow(() -> new NotFound("Worksheet " + id));
    }

    public Worksheet.Working working(long id) {
        return json.readValue(
                jdbc.one(String.class, "select working from worksheet where id = ?", id), Worksheet.Working.class);
    }

    /** Those that await a decision, and then the newest. */
    public Paged<Worksheet> list(Paging paging) {
        return paging.fetch(
                jdbc.sql(
                        "select * from worksheet order by status <> 'proposed', effective desc, id desc limit :limit offset :offset"),
                Worksheet.class);
    }

    Optional<Worksheet> lastAdopted(String book, String kind, LocalDate before) {
        return jdbc.find(Worksheet.class, """
                select * from worksheet where book = ? and kind = ? and effective < ? and status = 'adopted'
                order by effective desc limit 1""", book, kind, before);
    }

    private Worksheet lockProposed(long id) {
        locks.hold("worksheets");
        Worksheet sheet = get(id);
        if (sheet.status() != Worksheet.Status.PROPOSED) {
            throw new Refusal("Worksheet " + id + " is already " + Words.of(sheet.status()) + ".", "Prepare another.");
        }
        return sheet;
    }

    private Worksheet decide(Worksheet sheet, Worksheet.Status status, @Nullable String authority, LocalDate today) {
        jdbc.sql("update worksheet set status = ?, decided_on = ?, decided_by = ?, authority = ? where id = ?")
                .params(Arrays.asList(status, today, user.name(), authority, sheet.id()))
                .update();
        log.record("book", sheet.book(), Words.label(status) + " worksheet " + sheet.id() + ", " + sheet.label());
        return get(sheet.id());
    }
}
