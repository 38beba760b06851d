package org.ratebook.office.supply.pages;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.formula.ValueSpec;
import org.ratebook.engine.terms.WorksheetTerms;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Downloads;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Reason;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.supply.NewWorksheet;
import org.ratebook.office.supply.Worksheet;
import org.ratebook.office.supply.WorksheetCalendar;
import org.ratebook.office.supply.Worksheets;
import org.ratebook.office.supply.files.SupplyPdfs;
import org.ratebook.office.supply.sql.WorksheetStore;
import org.ratebook.office.tariffs.Edition;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@Requires(Permission.VIEW)
record WorksheetPages(
        Worksheets worksheets,
        WorksheetStore store,
        WorksheetCalendar calendar,
        SupplyPdfs pdfs,
        TariffLibrary library,
        OfficeClock clock) {
    @GetMapping("/worksheets")
    @MenuItem(section = Section.RATES, order = 40, label = "Supply costs")
    ModelAndView list(Paging paging) {
        return Pages.show(
                "supply/worksheets", "reviews", calendar.reviews(clock.today()), "worksheets", store.list(paging));
    }

    @GetMapping("/worksheets/new/{bookId}/{kind}")
    @Requires(Permission.RUN_BILLS)
    ModelAndView blank(
            @PathVariable String bookId,
            @PathVariable String kind,
            @RequestParam(required = false) @Nullable LocalDate effective) {
        Book book = library.book(bookId);
        LocalDate from = Objects.requireNonNullElse(
                effective, clock.today().withDayOfMonth(1).plusMonths(1));
        return Pages.show("supply/newWorksheet")
                .addObject("book", book)
                .addObject("kind", kind)
                .addObject("effective", from)
                .addObject("start", calendar.start(bookId, kind, from));
    }

    /** {@code source}, {@code quantity} and {@code rate} are the columns of the lines, keyed by row number. */
    record WorksheetForm(
            LocalDate effective,
            Map<String, String> figures,
            Map<String, String> source,
            Map<String, String> quantity,
            Map<String, String> rate) {

        List<WorksheetTerms.Line> lines() {
            return Stream.of(source, quantity, rate)
                    .flatMap(column -> column.entrySet().stream())
                    .filter(cell -> !cell.getValue().isBlank())
                    .map(Map.Entry::getKey)
                    .distinct()
                    .sorted()
                    .map(row -> new WorksheetTerms.Line(
                            source.getOrDefault(row, ""), number("quantity", quantity, row), number("rate", rate, row)))
                    .toList();
        }

        private static BigDecimal number(String name, Map<String, String> column, String row) {
            try {
                return Exact.decimal(column.getOrDefault(row, ""));
            } catch (Refusal notANumber) {
                throw notANumber.placed(name + "." + row);
            }
        }
    }

    @PostMapping("/worksheets/new/{book}/{kind}")
    @Requires(Permission.RUN_BILLS)
    ModelAndView prepare(@PathVariable String book, @PathVariable String kind, @Form WorksheetForm form) {
        Worksheet worksheet = worksheets.prepare(
                new NewWorksheet(book, kind, form.effective(), form.lines(), form.figures()), clock.today());
        return Pages.done("The worksheet is ready for a manager to adopt.", "/worksheets/{id}", worksheet.id());
    }

    @GetMapping("/worksheets/{id}")
    ModelAndView show(@PathVariable long id) {
        Worksheet worksheet = store.get(id);
        Edition edition = library.edition(worksheet.book());
        ValueSpec spec = edition.book().values().get(worksheet.valueName());
        String before = Optional.ofNullable(spec)
                .flatMap(known -> edition.values()
                        .on(worksheet.valueName(), known, worksheet.effective().minusDays(1)))
                .map(value -> value.toPlainString() + " " + worksheet.unit())
                .orElse("None");
        return Pages.show("supply/worksheet")
                .addObject("worksheet", worksheet)
                .addObject("working", store.working(id))
                .addObject("book", edition.book())
                .addObject("before", before);
    }

    @GetMapping("/worksheets/{id}/print")
    ResponseEntity<byte[]> print(@PathVariable long id) {
        return Downloads.pdf("worksheet-" + id + ".pdf", pdfs.worksheet(id));
    }

    @PostMapping("/worksheets/{id}/adopt")
    @Requires(Permission.SET_RATES)
    ModelAndView adopt(@PathVariable long id, @Form Worksheets.Adoption form) {
        Worksheet worksheet = worksheets.adopt(id, form.authority(), clock.today());
        return Pages.done(
                "Adopted " + worksheet.value() + " from " + Show.date(worksheet.effective()) + ".",
                "/worksheets/{id}",
                id);
    }

    @PostMapping("/worksheets/{id}/discard")
    @Requires(Permission.RUN_BILLS)
    ModelAndView discard(@PathVariable long id, @Form Reason form) {
        worksheets.discard(id, form.reason(), clock.today());
        return Pages.done("The worksheet is set aside.", "/worksheets/{id}", id);
    }
}
