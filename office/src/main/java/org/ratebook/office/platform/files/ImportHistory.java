package org.ratebook.office.platform.files;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.table.DateOrder;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.tasks.RecurringJob;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Past imports with their problems, and for a day the uploads that passed a dry run. */
@Component
record ImportHistory(SqlClient jdbc, JsonMapper json, ActingUser user, OfficeClock clock) implements RecurringJob {
    private static final long LARGEST_KEPT = 32 << 20;
    private static final String COLUMNS =
            "id, at, who, kind, file_name, dry_run, refused, added, changed, unchanged, warnings";

    ImportRun add(String kind, ImportFile file, boolean dryRun, ImportResult result, List<Problem> problems) {
        return jdbc.one(
                ImportRun.class,
                """
                insert into import_run
                    (at, who, kind, file_name, dry_run, refused, added, changed, unchanged, warnings, problems)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?::json)
                returning\s""" + COLUMNS,
                clock.now(),
                user.name(),
                kind,
                file.name(),
                dryRun,
                !problems.isEmpty(),
                result.added(),
                result.changed(),
                result.unchanged(),
                file.warnings().toArray(String[]::new),
                json.writeValueAsString(problems));
    }

    ImportRun get(long id) {
        return jdbc.find(ImportRun.class, "select " + COLUMNS + " from import_run where id = ?", id)
                .orElseThrow(() -> new NotFound("Import " + id));
    }

    List<Problem> problems(long id) {
        String problems = jdbc.one(String.class, "select problems from import_run where id = ?", id);
        return List.of(json.readValue(problems, Problem[].class));
    }

    Paged<ImportRun> list(Paging paging) {
        return paging.fetch(
                jdbc.sql("select " + COLUMNS + " from import_run order by id desc limit :limit offset :offset"),
                ImportRun.class);
    }

    record Upload(DateOrder dates, byte[] content) {}

    /** An upload over the size limit is not kept, and must be sent again. */
    void keepUpload(long id, ImportFile file) throws IOException {
        if (Files.size(file.path()) <= LARGEST_KEPT) {
            jdbc.update(
                    "insert into import_upload (run_id, dates, content) values (?, ?, ?)",
                    id,
                    file.dates(),
                    Files.readAllBytes(file.path()));
        }
    }

    boolean hasUpload(long id) {
        return jdbc.one(Boolean.class, "select exists (select from import_upload where run_id = ?)", id);
    }

    Upload takeUpload(long id) {
        return jdbc.find(Upload.class, "delete from import_upload where run_id = ? returning dates, content", id)
                .orElseThrow(() ->
                        new Refusal("This file has been imported, or is no longer kept.", "Choose the file again."));
    }

    @Override
    public String name() {
        return "forget-uploads";
    }

    @Override
    public Duration every() {
        return Duration.ofHours(1);
    }

    @Override
    public void run() {
        jdbc.update("delete from import_upload where kept_at < now() - interval '1 day'");
    }
}
