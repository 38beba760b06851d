package org.ratebook.office.corrections;

import java.util.Map;
import org.ratebook.office.accounts.Letters;
import org.ratebook.office.accounts.Services;
import org.springframework.stereotype.Component;

/** The report of a meter check, and the letter that explains a correction. */
@Component
class CorrectionLetters {
    static final String CHECK = "meter-check";
    static final String CORRECTION = "correction";

    private final MeterTests tests;
    private final CorrectionFiles files;
    private final Services services;
    private final Letters letters;

    CorrectionLetters(MeterTests tests, CorrectionFiles files, Services services, Letters letters) {
        this.tests = tests;
        this.files = files;
        this.services = services;
        this.letters = letters;
    }

    /** It confirms the request while the check is open, and then gives the result. */
    byte[] ofCheck(long id) {
        MeterCheck check = tests.get(id);
        return letters.pdf(check.accountId(), "corrections/checkLetter", Map.of("check", check));
    }

    /** A draft's letter says that it is one. */
    byte[] ofCorrection(long id) {
        CorrectionFiles.Folder folder = files.folder(id);
        return letters.pdf(
                folder.correction().accountId(),
                "corrections/letter",
                Map.of(
                        "folder",
                        folder,
                        "service",
                        services.get(folder.correction().serviceId()).label()));
    }
}
