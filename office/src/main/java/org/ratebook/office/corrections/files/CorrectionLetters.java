package org.ratebook.office.corrections.files;

import java.util.Map;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.accounts.files.Letters;
import org.ratebook.office.corrections.CorrectionQueries;
import org.ratebook.office.corrections.MeterCheck;
import org.ratebook.office.corrections.sql.MeterCheckStore;
import org.springframework.stereotype.Component;

/** The report of a meter check, and the letter that explains a correction. */
@Component
public record CorrectionLetters(
        MeterCheckStore checks, CorrectionQueries corrections, Services services, Letters letters) {
    public static final String CHECK = "meter-check";
    public static final String CORRECTION = "correction";

    /** It confirms the request while the check is open, and then gives the result. */
    public byte[] ofCheck(long id) {
        MeterCheck check = checks.get(id);
        return letters.pdf(check.accountId(), "corrections/checkLetter", Map.of("check", check));
    }

    /** A draft's letter says that it is one. */
    public byte[] ofCorrection(long id) {
        CorrectionQueries.Details folder = corrections.details(id);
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
