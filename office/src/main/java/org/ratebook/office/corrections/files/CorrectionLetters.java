package org.ratebook.office.corrections.files;

import java.util.Map;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.accounts.files.Letters;
import org.ratebook.office.corrections.CorrectionQueries;
import org.ratebook.office.corrections.MeterCheck;
import org.ratebook.office.corrections.MeterChecks;
import org.springframework.stereotype.Component;

/** The report of a meter check, and the letter that explains a correction. */
@Component
public class CorrectionLetters {
    public static final String CHECK = "meter-check";
    public static final String CORRECTION = "correction";

    private final MeterChecks tests;
    private final CorrectionQueries files;
    private final Services services;
    private final Letters letters;

    CorrectionLetters(MeterChecks tests, CorrectionQueries files, Services services, Letters letters) {
        this.tests = tests;
        this.files = files;
        this.services = services;
        this.letters = letters;
    }

    /** It confirms the request while the check is open, and then gives the result. */
    public byte[] ofCheck(long id) {
        MeterCheck check = tests.get(id);
        return letters.pdf(check.accountId(), "corrections/checkLetter", Map.of("check", check));
    }

    /** A draft's letter says that it is one. */
    public byte[] ofCorrection(long id) {
        CorrectionQueries.Folder folder = files.folder(id);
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
