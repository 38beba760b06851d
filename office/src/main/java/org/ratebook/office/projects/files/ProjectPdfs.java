package org.ratebook.office.projects.files;

import java.time.LocalDate;
import java.util.Map;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.pdf.Pdfs;
import org.ratebook.office.platform.settings.Letterhead;
import org.ratebook.office.platform.settings.Settings;
import org.ratebook.office.platform.web.Downloads;
import org.ratebook.office.projects.ProjectDocument;
import org.ratebook.office.projects.ProjectSnapshot;
import org.ratebook.office.projects.sql.ProjectStore;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;

/** Prints a project's documents. A quote or contract reads the same whenever it is printed. */
@Component
public record ProjectPdfs(ProjectStore store, Accounts accounts, Pdfs pdfs, Settings settings) {

    public ResponseEntity<byte[]> download(long id, ProjectDocument document, LocalDate today) {
        ProjectSnapshot snapshot = store.read(id, today);
        if (document == ProjectDocument.CONTRACT && !snapshot.asQuoted().qualifies()) {
            throw new Refusal("Project " + id + " fails a test, so it has no contract.", "Revise the quote first.");
        }
        Map<String, Object> model = Map.of(
                "snapshot",
                snapshot,
                "paper",
                document,
                "account",
                accounts.get(snapshot.project().accountId()),
                "office",
                Letterhead.from(settings));
        return Downloads.pdf(Words.of(document) + "-" + id + ".pdf", pdfs.render("projects/paper", model));
    }
}
