package org.ratebook.office.autopay.pages;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.nacha.BankingDays;
import org.ratebook.office.autopay.AutopaySettings;
import org.ratebook.office.autopay.BankReplies;
import org.ratebook.office.autopay.DebitFiles;
import org.ratebook.office.autopay.DebitRun;
import org.ratebook.office.autopay.DebitWriter;
import org.ratebook.office.autopay.DueDebits;
import org.ratebook.office.autopay.sql.DebitStore;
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
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/bank-debit")
@Requires(Permission.VIEW)
record DebitPages(
        DueDebits due,
        DebitWriter writer,
        DebitFiles files,
        BankReplies replies,
        DebitStore debits,
        AutopaySettings settings,
        OfficeClock clock) {
    private static final String FILE = "/bank-debit/files/{id}";

    @GetMapping
    @MenuItem(section = Section.MONEY, order = 30, label = "Autopay")
    ModelAndView due(@RequestParam(required = false) @Nullable LocalDate effective, Paging paging) {
        LocalDate day = effective == null ? BankingDays.after(clock.today()) : effective;
        return Pages.show(
                "autopay/due", "effective", day, "bills", paging.of(due.all(day)), "setUp", settings.isSetUp());
    }

    @GetMapping("/files")
    ModelAndView files(Paging paging) {
        return Pages.show("autopay/files", "files", debits.files(paging));
    }

    @PostMapping("/files")
    @Requires(Permission.RUN_BILLS)
    ModelAndView write(@Form DebitWriter.DebitRequest request) {
        DebitRun run = writer.write(clock.today(), request.effective());
        String leftOut = run.leftOut().isEmpty()
                ? ""
                : " " + run.leftOut().get(0)
                        + (run.leftOut().size() == 1
                                ? ""
                                : " So are " + (run.leftOut().size() - 1) + " more.");
        if (run.file() == null) {
            throw new Refusal(run.summary() + leftOut, "");
        }
        return Pages.done(run.summary() + leftOut, FILE, run.file().id());
    }

    @GetMapping("/files/{id}")
    ModelAndView file(@PathVariable long id, Paging paging) {
        return Pages.show("autopay/file")
                .addObject("file", files.get(id))
                .addObject("debits", debits.inFile(id, paging))
                .addObject("changes", files.history(id));
    }

    @GetMapping("/files/{id}/nacha")
    @Requires(Permission.RUN_BILLS)
    ResponseEntity<byte[]> download(@PathVariable long id) {
        return Downloads.file(files.get(id).fileName(), MediaType.TEXT_PLAIN, files.content(id));
    }

    @PostMapping("/files/{id}/withdraw")
    @Requires(Permission.APPROVE)
    ModelAndView withdraw(@PathVariable long id, @Form Reason form) {
        files.withdraw(id, form.reason(), clock.today());
        return Pages.done("The file is withdrawn, and its payments are reversed.", FILE, id);
    }

    @GetMapping("/replies")
    ModelAndView replies(Paging paging) {
        return Pages.show("autopay/replies", "replies", debits.replies(paging));
    }

    @PostMapping("/replies/{id}/settle")
    @Requires(Permission.RUN_BILLS)
    ModelAndView settle(@PathVariable long id) {
        replies.settle(id);
        return Pages.done("Marked as dealt with.", "/bank-debit/replies");
    }
}
