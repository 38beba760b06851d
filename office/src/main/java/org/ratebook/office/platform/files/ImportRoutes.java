package org.ratebook.office.platform.files;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.table.DateOrder;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.platform.tasks.TaskOutcome;
import org.ratebook.office.platform.tasks.Tasks;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.InputStreamSource;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.util.FileCopyUtils;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;

@Controller
@Requires(Permission.VIEW)
@Tag(name = "Files")
record ImportRoutes(Imports imports, ImportHistory history, Tasks tasks) {

    @GetMapping("/imports")
    @MenuItem(section = Section.OFFICE, order = 10, label = "Imports")
    ModelAndView page(Paging paging) {
        return Pages.show("platform/imports", "kinds", imports.kinds(), "runs", history.list(paging));
    }

    @GetMapping("/imports/{id}")
    ModelAndView run(@PathVariable long id, Paging paging) {
        ImportRun run = history.get(id);
        boolean ready = history.hasUpload(id)
                && imports.kinds().stream().anyMatch(kind -> kind.name().equals(run.kind()));
        return Pages.show(
                "platform/importRun", "run", run, "problems", paging.of(history.problems(id)), "ready", ready);
    }

    record Choices(String kind, boolean dryRun, @Nullable DateOrder dates) {}

    @PostMapping("/imports")
    @Requires(Permission.IMPORT)
    ModelAndView upload(@Form Choices choices, @RequestParam(required = false) @Nullable MultipartFile file)
            throws IOException {
        imports.importer(choices.kind());
        if (file == null || !StringUtils.hasText(file.getOriginalFilename())) {
            throw new Refusal(new Problem("file", "No file was chosen.", "Choose one."));
        }
        return start(choices, name(file), save(file));
    }

    @PostMapping("/imports/{id}/confirm")
    @Requires(Permission.IMPORT)
    ModelAndView confirm(@PathVariable long id) throws IOException {
        ImportRun checked = history.get(id);
        imports.importer(checked.kind());
        ImportHistory.Upload upload = history.takeUpload(id);
        return start(
                new Choices(checked.kind(), false, upload.dates()),
                checked.fileName(),
                save(new ByteArrayResource(upload.content())));
    }

    @PostMapping(path = "/api/v1/imports/{kind}", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    @Requires(Permission.IMPORT)
    @ResponseBody
    @Operation(summary = "Import a file, all or nothing")
    ImportRun importFile(
            @PathVariable String kind,
            @RequestPart MultipartFile file,
            @RequestParam(defaultValue = "false") boolean dryRun,
            @RequestParam(required = false) @Nullable DateOrder dates)
            throws IOException {
        Path saved = save(file);
        try {
            return imports.load(
                    kind,
                    new ImportFile(name(file), saved, requireNonNullElse(dates, DateOrder.DETECT), Progress.NONE),
                    dryRun);
        } finally {
            Files.delete(saved);
        }
    }

    private ModelAndView start(Choices choices, String name, Path saved) {
        long task = tasks.start((choices.dryRun() ? "Checking " : "Importing ") + name, progress -> {
            try (Closeable cleanUp = () -> Files.delete(saved)) {
                var file = new ImportFile(name, saved, requireNonNullElse(choices.dates(), DateOrder.DETECT), progress);
                ImportRun run = imports.attempt(choices.kind(), file, choices.dryRun());
                if (run.dryRun() && !run.refused()) {
                    history.keepUpload(run.id(), file);
                }
                return new TaskOutcome("", "/imports/" + run.id());
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
        return Pages.redirect("/tasks/{id}", task);
    }

    private static String name(MultipartFile file) {
        return requireNonNullElse(file.getOriginalFilename(), "upload").replaceAll(".*[/\\\\]|\\p{Cntrl}", "");
    }

    /** The container deletes its own copy when the request ends. */
    private static Path save(InputStreamSource upload) throws IOException {
        Path saved = Files.createTempFile("ratebook-", ".upload");
        FileCopyUtils.copy(upload.getInputStream(), Files.newOutputStream(saved));
        return saved;
    }
}
