package org.ratebook.office.projects;

import java.time.LocalDate;
import java.util.Map;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.pdf.Pdfs;
import org.ratebook.office.platform.settings.Letterhead;
import org.ratebook.office.platform.settings.Settings;
import org.ratebook.office.platform.web.Downloads;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;

/** Prints a project's papers. A quote or contract reads the same whenever it is printed. */
@Component
class Papers {
    private final ProjectRecords records;
    private final Accounts accounts;
    private final Pdfs pdfs;
    private final Settings settings;

    Papers(ProjectRecords records, Accounts accounts, Pdfs pdfs, Settings settings) {
        this.records = records;
        this.accounts = accounts;
        this.pdfs = pdfs;
        this.settings = settings;
    }

    ResponseEntity<byte[]> download(long id, Paper paper, LocalDate today) {
        Dossier dossier = records.read(id, today);
        if (paper == Paper.CONTRACT && !dossier.asQuoted().qualifies()) {
            throw new Refusal("Project " + id + " fails a test, so it has no contract.", "Revise the quote first.");
        }
        Map<String, Object> model = Map.of(
                "dossier",
                dossier,
                "paper",
                paper,
                "account",
                accounts.get(dossier.project().accountId()),
                "office",
                Letterhead.from(settings));
        return Downloads.pdf(Words.of(paper) + "-" + id + ".pdf", pdfs.render("projects/paper", model));
    }
}
