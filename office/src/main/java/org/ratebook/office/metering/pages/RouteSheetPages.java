package org.ratebook.office.metering.pages;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.accounts.pages.ReadingFields;
import org.ratebook.office.metering.NewRead;
import org.ratebook.office.metering.ReadResult;
import org.ratebook.office.metering.Reads;
import org.ratebook.office.metering.sql.RouteSheetQueries;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.pdf.Pdfs;
import org.ratebook.office.platform.web.Downloads;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/** Route sheets on screen, to type reads into, and as a PDF to carry. */
@Controller
@RequestMapping("/route-sheets")
@Requires(Permission.VIEW)
record RouteSheetPages(RouteSheetQueries sheets, Reads reads, Pdfs pdfs, OfficeClock clock) {
    /** The PDF is made while the clerk waits, so a large cycle is printed in parts. */
    private static final int METERS_PER_PDF = 500;

    record Route(@Nullable Integer cycle, @Nullable LocalDate date) {}

    @GetMapping
    @MenuItem(section = Section.METERS, order = 20, label = "Route sheets")
    ModelAndView show(@Form Route route, Paging paging) {
        LocalDate date = Objects.requireNonNullElseGet(route.date(), clock::today);
        return Pages.show("metering/route-sheet")
                .addObject("cycles", sheets.cycles())
                .addObject("date", date)
                .addObject("metersAPrint", METERS_PER_PDF)
                .addObject("sheet", Optional.ofNullable(route.cycle()).map(cycle -> sheets.of(cycle, date, paging)));
    }

    @GetMapping("/{cycle}/{date}/{part}")
    ResponseEntity<?> print(@PathVariable int cycle, @PathVariable LocalDate date, @PathVariable int part) {
        return Downloads.pdf(
                "route-" + cycle + "-" + date + "-" + part + ".pdf",
                pdfs.render(
                        "metering/route-sheet-pdf",
                        Map.of("sheet", sheets.of(cycle, date, new Paging(Math.max(1, part), METERS_PER_PDF)))));
    }

    /** @param meters the number of each meter, under the key of its readings */
    record Typed(int page, Map<String, String> meters, Map<String, String> readings) {}

    @PostMapping("/{cycle}/{date}")
    @Requires(Permission.ENTER_READS)
    ModelAndView enter(@PathVariable int cycle, @PathVariable LocalDate date, @Form Typed form) {
        List<ReadResult> results = reads.enterAll(form.meters().entrySet().stream()
                .map(meter -> ReadingFields.read(form.readings(), meter.getKey(), meter.getValue()))
                .filter(face -> !face.blank())
                .map(face -> NewRead.of(face, date, NewRead.Purpose.REGULAR))
                .toList());
        long toReview = results.stream().filter(ReadResult::toReview).count();
        return Pages.done(
                "Reads entered: " + results.size() + "." + (toReview == 0 ? "" : " To review: " + toReview + "."),
                "/route-sheets?cycle={cycle}&date={date}&page={page}",
                cycle,
                date,
                form.page());
    }
}
