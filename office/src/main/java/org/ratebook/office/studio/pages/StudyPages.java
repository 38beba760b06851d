package org.ratebook.office.studio.pages;

import java.util.List;
import java.util.Optional;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.studio.PriceRow;
import org.ratebook.office.studio.RateDraft;
import org.ratebook.office.studio.RateDrafts;
import org.ratebook.office.studio.RateProposal;
import org.ratebook.office.studio.RateStudies;
import org.ratebook.office.studio.RateStudy;
import org.ratebook.office.studio.StudioTasks;
import org.ratebook.office.studio.TestPeriod;
import org.ratebook.office.studio.files.DraftFiles;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** What a draft would have done to past bills, and the prices that would meet a revenue target. */
@Controller
@Requires(Permission.VIEW)
record StudyPages(RateDrafts drafts, RateStudies studies, DraftFiles files, StudioTasks tasks, OfficeClock clock) {
    private static final String DRAFT = DraftPages.DRAFT;

    @GetMapping(DRAFT + "/report")
    ModelAndView report(@PathVariable long id) {
        RateDraft draft = drafts.get(id);
        RateProposal proposal = drafts.proposal(draft);
        Optional<RateStudy> study = studies.last(draft);
        List<PriceRow> rows = draft.adopted() ? drafts.rows(draft) : proposal.rows();
        return Pages.show(
                "studio/report",
                "draft",
                draft,
                "overtaken",
                drafts.overtaken(draft),
                "study",
                study.orElse(null),
                "outdated",
                study.filter(last -> last.outdated(draft, rows)).isPresent(),
                "period",
                study.map(last -> new TestPeriod(
                                last.comparison().from(), last.comparison().to()))
                        .orElse(TestPeriod.yearTo(clock.today())),
                "book",
                proposal.present().book(),
                "categories",
                proposal.categories());
    }

    @PostMapping(DRAFT + "/study")
    @Requires(Permission.RUN_BILLS)
    ModelAndView price(@PathVariable long id, @Form TestPeriod form) {
        return Pages.redirect("/tasks/{id}", tasks.price(id, form));
    }

    @PostMapping(DRAFT + "/solve")
    @Requires(Permission.RUN_BILLS)
    ModelAndView solve(@PathVariable long id, @Form StudioTasks.Target form) {
        DraftPages.requireTicked(form.categories());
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
}
