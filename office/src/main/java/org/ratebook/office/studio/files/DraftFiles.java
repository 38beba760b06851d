package org.ratebook.office.studio.files;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.book.BookArchive;
import org.ratebook.formats.table.InputFile;
import org.ratebook.office.platform.files.Exports;
import org.ratebook.office.platform.pdf.Pdfs;
import org.ratebook.office.platform.settings.Letterhead;
import org.ratebook.office.platform.settings.Settings;
import org.ratebook.office.platform.web.Downloads;
import org.ratebook.office.studio.RateDraft;
import org.ratebook.office.studio.RateDrafts;
import org.ratebook.office.studio.RateStudies;
import org.ratebook.office.studio.sql.RateDraftStore;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.multipart.MultipartFile;

/** Downloads and uploads of a draft, and downloads of its report. */
@Component
public record DraftFiles(
        RateDrafts drafts, RateDraftStore store, RateStudies studies, Pdfs pdfs, Exports exports, Settings settings) {
    private static final int LARGEST_UPLOAD_MEGABYTES = 20;

    public ResponseEntity<byte[]> zip(long id) {
        RateDraft draft = store.get(id);
        String name = draft.book() + "-draft-" + id;
        return Downloads.file(name + ".zip", "application/zip", BookArchive.write(name, store.files(draft)));
    }

    public void upload(long id, @Nullable MultipartFile file) throws IOException {
        if (file == null || file.isEmpty() || file.getSize() > LARGEST_UPLOAD_MEGABYTES << 20) {
            throw new Refusal(new Problem(
                    "file",
                    "this is empty, or over " + LARGEST_UPLOAD_MEGABYTES + " MB",
                    "Choose a zip of the draft's folder, or one of its files."));
        }
        String name = Objects.requireNonNullElse(file.getOriginalFilename(), "").replaceAll(".*[/\\\\]|\\p{Cntrl}", "");
        drafts.upload(id, InputFile.of(name, file.getBytes()));
    }

    /** A council's papers are public and customers' bills are not, so accounts are named only on request. */
    public ResponseEntity<byte[]> pdf(long id, boolean names) {
        RateDraft draft = store.get(id);
        return Downloads.pdf(
                "rate-study-" + id + ".pdf",
                pdfs.render(
                        "studio/reportPdf",
                        Map.of(
                                "office",
                                Letterhead.from(settings),
                                "draft",
                                draft,
                                "study",
                                studies.current(draft),
                                "names",
                                names)));
    }

    public ResponseEntity<Resource> accounts(long id) {
        RateDraft draft = store.get(id);
        studies.current(draft);
        return exports.download("rate-study-" + id + "-accounts.csv", out -> store.writeImpacts(draft, out));
    }
}
