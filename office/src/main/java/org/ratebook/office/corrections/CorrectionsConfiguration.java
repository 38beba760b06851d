package org.ratebook.office.corrections;

import java.util.List;
import org.ratebook.office.corrections.files.CorrectionLetters;
import org.ratebook.office.corrections.sql.CorrectionStore;
import org.ratebook.office.corrections.sql.MeterCheckStore;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.mail.AttachmentSource;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Meter checks and corrections on the home page and as mail attachments. */
@Configuration
class CorrectionsConfiguration {
    @Bean
    WorkSource correctionsWork(MeterCheckStore checkStore, CorrectionStore store) {
        return today -> {
            MeterCheckStore.Backlog checks = checkStore.backlog(today);
            CorrectionStore.Backlog corrections = store.backlog();
            return List.of(
                    new WorkItem(
                            checks.overdue(),
                            "Meter checks past their deadline",
                            "/meter-checks",
                            Tone.BAD,
                            Permission.SERVE_CUSTOMERS),
                    new WorkItem(
                            checks.open(),
                            "Meter tests and re-reads to do",
                            "/meter-checks",
                            Tone.INFO,
                            Permission.SERVE_CUSTOMERS),
                    new WorkItem(
                            checks.toCorrect(),
                            "Wrong meters with bills to correct",
                            "/meter-checks",
                            Tone.WARNING,
                            Permission.SERVE_CUSTOMERS),
                    new WorkItem(
                            corrections.drafts(),
                            "Corrections to post",
                            "/corrections",
                            Tone.WARNING,
                            Permission.APPROVE),
                    new WorkItem(
                            corrections.unfinished(),
                            "Corrections to finish",
                            "/corrections",
                            Tone.INFO,
                            Permission.SERVE_CUSTOMERS));
        };
    }

    @Bean
    AttachmentSource meterCheckAttachments(CorrectionLetters letters) {
        return AttachmentSource.byId(CorrectionLetters.CHECK, letters::ofCheck);
    }

    @Bean
    AttachmentSource correctionAttachments(CorrectionLetters letters) {
        return AttachmentSource.byId(CorrectionLetters.CORRECTION, letters::ofCorrection);
    }
}
