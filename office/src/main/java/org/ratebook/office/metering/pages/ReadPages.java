package org.ratebook.office.metering.pages;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ratebook.formats.table.InputFile;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.ScheduleCatalog;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.accounts.pages.AccountFrames;
import org.ratebook.office.accounts.pages.ReadingFields;
import org.ratebook.office.metering.Estimates;
import org.ratebook.office.metering.Intervals;
import org.ratebook.office.metering.NewRead;
import org.ratebook.office.metering.Read;
import org.ratebook.office.metering.ReadResult;
import org.ratebook.office.metering.Reads;
import org.ratebook.office.metering.files.IntervalImporter;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;

/** A service's reads and interval data, and entering them by hand. */
@Controller
@Requires(Permission.ENTER_READS)
record ReadPages(
        Services services,
        ScheduleCatalog catalog,
        AccountFrames frames,
        Reads reads,
        Estimates estimates,
        Intervals intervals,
        IntervalImporter intervalImporter,
        UsageCharts charts) {
    private static final int READS_SHOWN = 60;

    @GetMapping("/reads")
    @MenuItem(section = Section.METERS, order = 10, label = "Enter a read")
    ModelAndView form() {
        return Pages.show("metering/enter-read");
    }

    record QuickRead(String meter, LocalDate date, BigDecimal reading) {}

    /** Comes back to an empty form, ready for the next one. */
    @PostMapping("/reads")
    ModelAndView enter(@Form QuickRead form) {
        return Pages.done(
                tell(form.meter(), reads.enter(NewRead.of(form.meter(), form.date(), form.reading()))), "/reads");
    }

    @GetMapping("/services/{id}/reads")
    @Requires(Permission.VIEW)
    ModelAndView show(@PathVariable long id) {
        ServiceDetails details = services.get(id);
        Map<MeterInstallation, List<Read>> byMeter = new LinkedHashMap<>();
        for (int i = details.installations().size() - 1; i >= 0; i--) {
            byMeter.put(
                    details.installations().get(i),
                    reads.latest(details.installations().get(i), READS_SHOWN));
        }
        return Pages.show("metering/reads")
                .addObject("frame", frames.of(details, "usage"))
                .addObject("details", details)
                .addObject("reads", byMeter)
                .addObject(
                        "needs",
                        catalog.snapshot().of(details, details.service().billedThrough()))
                .addObject("daily", charts.daily(details));
    }

    record TypedRead(
            String meter, LocalDate date, NewRead.Purpose purpose, boolean replace, Map<String, String> readings) {}

    @PostMapping("/services/{id}/reads")
    ModelAndView enter(@PathVariable long id, @Form TypedRead form) {
        NewRead read =
                NewRead.of(ReadingFields.read(form.readings(), "new", form.meter()), form.date(), form.purpose());
        return done(tell(form.meter(), form.replace() ? reads.correct(read) : reads.enter(read)), id);
    }

    @PostMapping("/services/{id}/reads/{installation}/{date}/delete")
    ModelAndView delete(@PathVariable long id, @PathVariable long installation, @PathVariable LocalDate date) {
        reads.delete(
                services.get(id).installations().stream()
                        .filter(meter -> meter.id() == installation)
                        .findFirst()
                        .orElseThrow(() -> new NotFound("The meter"))
                        .meter(),
                date);
        return done("Read deleted.", id);
    }

    record Day(LocalDate day) {}

    @PostMapping("/services/{id}/estimate")
    ModelAndView estimate(@PathVariable long id, @Form Day form) {
        estimates.estimate(id, form.day());
        return done("Read estimated. The next actual read trues it up.", id);
    }

    @PostMapping("/services/{id}/intervals")
    ModelAndView load(@PathVariable long id, @RequestParam String fileMeter, @RequestParam MultipartFile file)
            throws IOException {
        Intervals.Stored stored = intervalImporter.loadFor(
                fileMeter,
                InputFile.of(Objects.requireNonNullElse(file.getOriginalFilename(), "the file"), file.getBytes()));
        return done(
                "Readings added: " + stored.added() + ". Already there: " + stored.unchanged() + ". "
                        + String.join(" ", stored.warnings()),
                id);
    }

    record Days(LocalDate from, LocalDate to) {}

    @PostMapping("/services/{id}/intervals/discard")
    ModelAndView discard(@PathVariable long id, @Form Days form) {
        intervals.discard(id, form.from(), form.to());
        return done("Interval data discarded.", id);
    }

    private static String tell(String meter, ReadResult result) {
        if (result.toReview()) {
            return result.note() + " The read is in the review queue.";
        }
        if (!result.note().isEmpty()) {
            return result.note();
        }
        return "The read of meter " + meter
                + (result.effect() == ReadResult.Effect.UNCHANGED ? " was already there." : " is entered.");
    }

    private static ModelAndView done(String message, long id) {
        return Pages.done(message, "/services/{id}/reads", id);
    }
}
