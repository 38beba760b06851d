package org.ratebook.office.studio.sql;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratebook.formats.book.BookFiles;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.files.ExportFile;
import org.ratebook.office.studio.BillImpact;
import org.ratebook.office.studio.CouncilResolution;
import org.ratebook.office.studio.PriceRow;
import org.ratebook.office.studio.RateDraft;
import org.ratebook.office.studio.RateStudy;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** Rate drafts, with each one's files, latest study and impacts on accounts. */
@Component
public record RateDraftStore(SqlClient jdbc, Copy copy, JsonMapper json, ActingUser user) {
    private static final TypeReference<Map<String, String>> FILES = new TypeReference<>() {};
    private static final TypeReference<List<PriceRow>> ROWS = new TypeReference<>() {};
    private static final String SELECT =
            "select id, book, name, base_digest, revision, created_by, created_on, resolution, effective, adopted_by from rate_draft ";

    public RateDraft get(long id) {
        return jdbc.find(RateDraft.class, SELECT + "where id = ?", id).orElseThrow(() -> new NotFound("Draft " + id));
    }

    public Paged<RateDraft> list(Paging paging) {
        return paging.fetch(jdbc.sql(SELECT + "order by id desc limit :limit offset :offset"), RateDraft.class);
    }

    public Map<String, String> files(RateDraft draft) {
        return json.readValue(jdbc.one(String.class, "select files from rate_draft where id = ?", draft.id()), FILES);
    }

    public List<PriceRow> adoptedChanges(RateDraft draft) {
        return json.readValue(jdbc.one(String.class, "select adopted from rate_draft where id = ?", draft.id()), ROWS);
    }

    public long add(String book, String name, BookFiles files, LocalDate today) {
        return jdbc.one(
                Long.class,
                "insert into rate_draft (book, name, base_digest, files, created_by, created_on) values (?, ?, ?, ?::jsonb, ?, ?) returning id",
                book,
                name,
                files.digest(),
                json.writeValueAsString(files.files()),
                user.name(),
                today);
    }

    public void lock(long id) {
        jdbc.list(Long.class, "select id from rate_draft where id = ? for update", id);
    }

    public void setFiles(long id, Map<String, String> files) {
        jdbc.update(
                "update rate_draft set files = ?::jsonb, revision = revision + 1 where id = ?",
                json.writeValueAsString(files),
                id);
    }

    public void delete(long id) {
        jdbc.update("delete from rate_draft where id = ?", id);
    }

    public void markAdopted(long id, CouncilResolution resolution, List<PriceRow> changes) {
        jdbc.update(
                "update rate_draft set resolution = ?, effective = ?, adopted_by = ?, adopted = ?::jsonb where id = ?",
                resolution.resolution(),
                resolution.effective(),
                user.name(),
                json.writeValueAsString(changes),
                id);
    }

    public Optional<RateStudy> lastStudy(RateDraft draft) {
        return jdbc.find(String.class, "select study from rate_draft where id = ? and study is not null", draft.id())
                .map(text -> json.readValue(text, RateStudy.class));
    }

    public void writeImpacts(RateDraft draft, ExportFile out) {
        out.query("""
                select account, name, account_class as class, bills, before, after, after - before as change, percent
                from rate_draft_impact where draft_id = ? order by account""", draft.id());
    }

    /** Replaces the draft's previous study. */
    public void saveStudy(RateDraft draft, RateStudy study, List<BillImpact> impacts) {
        jdbc.update("update rate_draft set study = ?::jsonb where id = ?", json.writeValueAsString(study), draft.id());
        jdbc.update("delete from rate_draft_impact where draft_id = ?", draft.id());
        copy.into(
                "rate_draft_impact (draft_id, account, name, account_class, bills, before, after, percent)",
                impacts,
                (impact, row) -> row.add(draft.id())
                        .add(impact.account())
                        .add(impact.name())
                        .add(impact.accountClass())
                        .add(impact.bills())
                        .add(impact.before())
                        .add(impact.after())
                        .add(impact.percent()));
    }
}
