package org.ratebook.office.studio.pages;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.navigation.NavigationItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.studio.ComparisonFigures;
import org.ratebook.office.studio.CouncilResolution;
import org.ratebook.office.studio.DraftAdoptions;
import org.ratebook.office.studio.DraftCheck;
import org.ratebook.office.studio.PriceScaling;
import org.ratebook.office.studio.RateDraft;
import org.ratebook.office.studio.RateDrafts;
import org.ratebook.office.studio.RateProposal;
import org.ratebook.office.studio.files.DraftFiles;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.context.annotation.Bean;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;

/** A rate proposal from draft to adoption. Whoever runs bills may draft; adopting takes a manager. */
@Controller
@Requires(Permission.VIEW)
public class DraftPages {
    static final String DRAFT = "/studio/drafts/{id}";

    public record NewDraft(String book, String name) {}

    public record NewPrices(Map<String, BigDecimal> prices) {}

    public record Scale(BigDecimal percent, @Nullable String schedule, List<String> categories) {
        public PriceScaling scaling() {
            return new PriceScaling(schedule, categories);
        }
    }

    private final TariffLibrary library;
    private final RateDrafts drafts;
    private final DraftAdoptions adoptions;
    private final DraftFiles files;
    private final OfficeClock clock;

    DraftPages(
            TariffLibrary library, RateDrafts drafts, DraftAdoptions adoptions, DraftFiles files, OfficeClock clock) {
        this.library = library;
        this.drafts = drafts;
        this.adoptions = adoptions;
        this.files = files;
        this.clock = clock;
    }

    @Bean
    static NavigationItem studioLink() {
        return new NavigationItem(Section.RATES, 50, "Rate studio", "/studio/drafts", Permission.VIEW);
    }

    @GetMapping("/studio/drafts")
    ModelAndView list(Paging paging) {
        return Pages.show("studio/drafts", "drafts", drafts.list(paging), "catalog", library.catalog());
    }

    @PostMapping("/studio/drafts")
    @Requires(Permission.RUN_BILLS)
    ModelAndView start(@Form NewDraft form) {
        return Pages.done(
                "The draft is a copy of the book. No bill will use it until it is adopted.",
                DRAFT,
                drafts.start(form.book(), form.name(), clock.today()).id());
    }

    @GetMapping(DRAFT)
    ModelAndView prices(@PathVariable long id) {
        RateDraft draft = drafts.get(id);
        if (draft.adopted()) {
            return Pages.show("studio/adopted", "draft", draft, "changes", drafts.rows(draft));
        }
        RateProposal proposal = drafts.proposal(draft);
        return Pages.show(
                "studio/prices",
                "draft",
                draft,
                "overtaken",
                drafts.overtaken(draft),
                "rows",
                proposal.rows(),
                "book",
                proposal.present().book(),
                "categories",
                proposal.categories());
    }

    @PostMapping(DRAFT + "/prices")
    @Requires(Permission.RUN_BILLS)
    ModelAndView setPrices(@PathVariable long id, @Form NewPrices form) {
        drafts.setPrices(id, form.prices());
        return Pages.done("The prices are saved.", DRAFT, id);
    }

    @PostMapping(DRAFT + "/scale")
    @Requires(Permission.RUN_BILLS)
    ModelAndView scale(@PathVariable long id, @Form Scale form) {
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
        RateDraft draft = drafts.get(id);
        if (draft.adopted()) {
            return Pages.redirect(DRAFT, id);
        }
        RateProposal proposal = drafts.proposal(draft);
        return Pages.show(
                "studio/adoption",
                "draft",
                draft,
                "overtaken",
                drafts.overtaken(draft),
                "changes",
                proposal.changes(),
                "check",
                DraftCheck.of(proposal));
    }

    @PostMapping(DRAFT + "/adoption")
    @Requires(Permission.SET_RATES)
    ModelAndView adopt(@PathVariable long id, @Form CouncilResolution form) {
        long issued = adoptions.adopt(id, form);
        return Pages.done(
                "The new prices are adopted."
                        + (issued == 0
                                ? ""
                                : " Already issued at the old prices for days from the effective date, and left alone: "
                                        + Words.count(issued, "bill") + "."),
                DRAFT,
                id);
    }

    /** To a program no category means all; to someone who has cleared every box, it does not. */
    static void requireTicked(List<String> categories) {
        if (categories.isEmpty()) {
            throw new Refusal("No kind of charge is ticked", "Tick those that should move.");
        }
    }
}
