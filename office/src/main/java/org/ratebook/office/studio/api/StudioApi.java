package org.ratebook.office.studio.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.util.List;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.tasks.Task;
import org.ratebook.office.platform.tasks.Tasks;
import org.ratebook.office.studio.CouncilResolution;
import org.ratebook.office.studio.DraftCheck;
import org.ratebook.office.studio.ParallelRun;
import org.ratebook.office.studio.PriceRow;
import org.ratebook.office.studio.RateDraft;
import org.ratebook.office.studio.RateDrafts;
import org.ratebook.office.studio.RateStudies;
import org.ratebook.office.studio.RateStudy;
import org.ratebook.office.studio.ScheduleAdvice;
import org.ratebook.office.studio.StudioTasks;
import org.ratebook.office.studio.TestPeriod;
import org.ratebook.office.studio.files.DraftFiles;
import org.ratebook.office.studio.sql.BilledHistoryStore;
import org.ratebook.office.studio.sql.ParallelRunStore;
import org.ratebook.office.studio.sql.RateDraftStore;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/** The rate studio's API. A long job returns a task, which can be polled at {@code /api/v1/tasks/{id}}. */
@RestController
@RequestMapping("/api/v1/studio")
@Requires(Permission.VIEW)
@Tag(name = "Rate studio")
record StudioApi(
        RateDrafts drafts,
        RateDraftStore store,
        RateStudies studies,
        DraftFiles files,
        BilledHistoryStore cheapest,
        ParallelRunStore parallel,
        StudioTasks work,
        Tasks tasks,
        OfficeClock clock) {

    @GetMapping("/drafts")
    @Operation(summary = "List drafts, newest first")
    Paged<RateDraft> listDrafts(Paging paging) {
        return store.list(paging);
    }

    @PostMapping("/drafts")
    @Requires(Permission.RUN_BILLS)
    @Operation(summary = "Copy a book to a draft")
    RateDraft startDraft(@RequestBody RateDrafts.NewDraft request) {
        return drafts.start(request.book(), request.name(), clock.today());
    }

    @GetMapping("/drafts/{id}")
    @Operation(summary = "Show a draft")
    RateDraft getDraft(@PathVariable long id) {
        return store.get(id);
    }

    @GetMapping("/drafts/{id}/prices")
    @Operation(summary = "List a draft's prices beside the present ones")
    List<PriceRow> listDraftPrices(@PathVariable long id) {
        return drafts.rows(store.get(id));
    }

    @PostMapping("/drafts/{id}/prices")
    @Requires(Permission.RUN_BILLS)
    @Operation(summary = "Set some of a draft's prices, by key")
    List<PriceRow> setDraftPrices(@PathVariable long id, @RequestBody RateDrafts.NewPrices request) {
        drafts.setPrices(id, request.prices());
        return listDraftPrices(id);
    }

    @PostMapping("/drafts/{id}/scale")
    @Requires(Permission.RUN_BILLS)
    @Operation(summary = "Set a draft's prices to the present ones moved by a percentage")
    List<PriceRow> scaleDraft(@PathVariable long id, @RequestBody RateDrafts.Scale request) {
        drafts.scale(id, request.percent(), request.scaling());
        return listDraftPrices(id);
    }

    @GetMapping("/drafts/{id}/files")
    @Operation(summary = "Download a draft as a zip")
    ResponseEntity<byte[]> downloadDraft(@PathVariable long id) {
        return files.zip(id);
    }

    @PostMapping(path = "/drafts/{id}/files", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    @Requires(Permission.RUN_BILLS)
    @Operation(summary = "Upload a zip of a draft, or one of its files")
    List<PriceRow> uploadDraft(@PathVariable long id, @RequestPart MultipartFile file) throws IOException {
        files.upload(id, file);
        return listDraftPrices(id);
    }

    @PostMapping("/drafts/{id}/study")
    @Requires(Permission.RUN_BILLS)
    @Operation(summary = "Start pricing history under a draft")
    Task startStudy(@PathVariable long id, @RequestBody TestPeriod request) {
        return tasks.get(work.price(id, request));
    }

    @PostMapping("/drafts/{id}/solve")
    @Requires(Permission.RUN_BILLS)
    @Operation(summary = "Start solving for the percentage that meets a revenue target")
    Task startSolving(@PathVariable long id, @RequestBody StudioTasks.Target request) {
        return tasks.get(work.solve(id, request));
    }

    @GetMapping("/drafts/{id}/study")
    @Operation(summary = "Show history at the present prices and the draft's")
    RateStudy getStudy(@PathVariable long id) {
        return studies.current(store.get(id));
    }

    @GetMapping("/drafts/{id}/report.pdf")
    @Operation(summary = "Download the report for the council")
    ResponseEntity<byte[]> downloadStudy(@PathVariable long id, @RequestParam(defaultValue = "false") boolean names) {
        return files.pdf(id, names);
    }

    @GetMapping("/drafts/{id}/check")
    @Operation(summary = "Check whether a draft can be adopted")
    DraftCheck checkDraft(@PathVariable long id) {
        return DraftCheck.of(drafts.proposal(drafts.lockOpen(id)));
    }

    @PostMapping("/drafts/{id}/adopt")
    @Requires(Permission.SET_RATES)
    @Operation(summary = "Adopt a draft, by a resolution and from a date")
    RateDraft adoptDraft(@PathVariable long id, @RequestBody CouncilResolution request) {
        drafts.adopt(id, request);
        return store.get(id);
    }

    @PostMapping("/cheapest")
    @Requires(Permission.RUN_BILLS)
    @Operation(summary = "Start finding each service's cheapest schedule")
    Task startFindingCheapest(@RequestBody StudioTasks.BookPeriod request) {
        return tasks.get(work.findCheapest(request));
    }

    @GetMapping("/cheapest/{book}")
    @Operation(summary = "List each service's cheapest schedule, the largest saving first")
    Paged<ScheduleAdvice> listCheapest(@PathVariable String book, Paging paging) {
        return cheapest.advice(book, paging);
    }

    @GetMapping("/parallel-run")
    @Operation(summary = "Sum up the parallel run")
    ParallelRun.Summary getParallelRun() {
        return parallel.summary();
    }

    @GetMapping("/parallel-run/differences")
    @Operation(summary = "List each difference from another system's totals")
    Paged<ParallelRun.Difference> listDifferences(Paging paging) {
        return parallel.differences(paging);
    }
}
