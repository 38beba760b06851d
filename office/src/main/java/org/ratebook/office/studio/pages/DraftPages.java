package org.ratebook.office.studio.pages;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.studio.ComparisonFigures;
import org.ratebook.office.studio.CouncilResolution;
import org.ratebook.office.studio.DraftCheck;
import org.ratebook.office.studio.PriceRow;
import org.ratebook.office.studio.RateDraft;
import org.ratebook.office.studio.RateDrafts;
import org.ratebook.office.studio.RateStudy;
import org.ratebook.office.studio.StudioTasks;
import org.ratebook.office.studio.TestPeriod;
import org.ratebook.office.studio.files.DraftFiles;
import org.ratebook.office.studio.rules.RateProposal;
import org.ratebook.office.studio.sql.RateDraftStore;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;

/** A rate proposal from draft through study to adoption. Whoever runs bills may draft; adopting takes a manager. */
@Controller
@Requires(Permission.VIEW)
record DraftPages(
        TariffLibrary library,
        RateDrafts drafts,
        RateDraftStore store,
        DraftFiles files,
        StudioTasks tasks,
        OfficeClock clock) {
    private static final String DRAFT = "/studio/drafts/{id}";

    @GetMapping("/studio/drafts")
    @MenuItem(section = Section.RATES, order = 50, label = "Rate studio")
    ModelAndView list(Paging paging) {
        return Pages.show("studio/drafts", "drafts", store.list(paging), "catalog", library.catalog());
    }

    @PostMapping("/studio/drafts")
    @Requires(Permission.RUN_BILLS)
    ModelAndView start(@Form RateDrafts.NewDraft form) {
        return Pages.done(
                "The draft is a copy of the book. No bill will use it until it is adopted.",
                DRAFT,
                drafts.start(form.book(), form.name(), clock.today()).id());
    }

    @GetMapping(DRAFT)
    ModelAndView prices(@PathVariable long id) {
        RateDraft draft = store.get(id);
        if (draft.adopted()) {
            return Pages.show("studio/adopted", "draft", draft, "changes", drafts.rows(draft));
        }
        RateProposal proposal = drafts.proposal(draft);
        return Pages.show("studio/prices")
                .addObject("draft", draft)
                .addObject("overtaken", drafts.overtaken(draft))
                .addObject("rows", proposal.rows())
                .addObject("book", proposal.present().book())
                .addObject("categories", proposal.categories());
    }

    @PostMapping(DRAFT + "/prices")
    @Requires(Permission.RUN_BILLS)
    ModelAndView setPrices(@PathVariable long id, @Form RateDrafts.NewPrices form) {
        drafts.setPrices(id, form.prices());
        return Pages.done("The prices are saved.", DRAFT, id);
    }

    @PostMapping(DRAFT + "/scale")
    @Requires(Permission.RUN_BILLS)
    ModelAndView scale(@PathVariable long id, @Form RateDrafts.Scale form) {
        requireTicked(form.categories());
        drafts.scale(id, form.percent(), form.scaling());
        return Pages.done(
                "Those prices now stand " + ComparisonFigures.percent(form.percent()) + " from the present ones.",
                DRAFT,
                id);
    }

    @GetMapping(DRAFT + "/files")
    ResponseEntity<byte[]> download(@PathVariable long id) {
        return files.zip(id);
    }

    @PostMapping(DRAFT + "/files")
    @Requires(Permission.RUN_BILLS)
    ModelAndView upload(@PathVariable long id, @RequestParam(required = false) @Nullable MultipartFile file)
            throws IOException {
        files.upload(id, file);
        return Pages.done("The draft now has the uploaded text.", DRAFT, id);
    }

    @PostMapping(DRAFT + "/delete")
    @Requires(Permission.RUN_BILLS)
    ModelAndView delete(@PathVariable long id) {
        drafts.delete(id);
        return Pages.done("The draft is deleted.", "/studio/drafts");
    }

    @GetMapping(DRAFT + "/adoption")
    ModelAndView check(@PathVariable long id) {
        RateDraft draft = store.get(id);
        if (draft.adopted()) {
            return Pages.redirect(DRAFT, id);
        }
        RateProposal proposal = drafts.proposal(draft);
        return Pages.show("studio/adoption")
                .addObject("draft", draft)
                .addObject("overtaken", drafts.overtaken(draft))
                .addObject("changes", proposal.changes())
                .addObject("check", DraftCheck.of(proposal));
    }

    @PostMapping(DRAFT + "/adoption")
    @Requires(Permission.SET_RATES)
    ModelAndView adopt(@PathVariable long id, @Form CouncilResolution form) {
        long issued = drafts.adopt(id, form);
        return Pages.done(
                "The new prices are adopted."
                        + (issued == 0
                                ? ""
                                : " Already issued at the old prices for days from the effective date, and left alone: "
                                        + Words.count(issued, "bill") + "."),
                DRAFT,
                id);
    }

    @GetMapping(DRAFT + "/report")
    ModelAndView report(@PathVariable long id) {
        RateDraft draft = store.get(id);
        RateProposal proposal = drafts.proposal(draft);
        Optional<RateStudy> study = store.lastStudy(draft);
        List<PriceRow> rows = draft.adopted() ? drafts.rows(draft) : proposal.rows();
        return Pages.show("studio/report")
                .addObject("draft", draft)
                .addObject("overtaken", drafts.overtaken(draft))
                .addObject("study", study.orElse(null))
                .addObject(
                        "outdated",
                        study.filter(last -> last.outdated(draft, rows)).isPresent())
                .addObject(
                        "period",
                        study.map(last -> new TestPeriod(
                                        last.comparison().from(),
                                        last.comparison().to()))
                                .orElse(TestPeriod.yearTo(clock.today())))
                .addObject("book", proposal.present().book())
                .addObject("categories", proposal.categories());
    }

    @PostMapping(DRAFT + "/study")
    @Requires(Permission.RUN_BILLS)
    ModelAndView study(@PathVariable long id, @Form TestPeriod form) {
        return Pages.redirect("/tasks/{id}", tasks.price(id, form));
    }

    @PostMapping(DRAFT + "/solve")
    @Requires(Permission.RUN_BILLS)
    ModelAndView solve(@PathVariable long id, @Form StudioTasks.Target form) {
        requireTicked(form.categories());
        return Pages.redirect("/tasks/{id}", tasks.solve(id, form));
    }

    @GetMapping(DRAFT + "/report.pdf")
    ResponseEntity<byte[]> pdf(@PathVariable long id, @RequestParam(defaultValue = "false") boolean names) {
        return files.pdf(id, names);
    }

    @GetMapping(DRAFT + "/accounts.csv")
    ResponseEntity<Resource> accounts(@PathVariable long id) {
        return files.accounts(id);
    }

    /** In the API no categories means all of them, but a user who cleared every box does not mean that. */
    private static void requireTicked(List<String> categories) {
        if (categories.isEmpty()) {
            throw new Refusal("No kind of charge is ticked", "Tick those that should move.");
        }
    }
}
