package org.ratebook.office.platform.files;

import java.time.Instant;
import java.util.List;

/** The record of one import or dry run. With any problem, nothing was changed and the result is all zeros. */
public record ImportRun(
        long id,
        Instant at,
        String who,
        String kind,
        String fileName,
        boolean dryRun,
        boolean refused,
        ImportResult result,
        List<String> warnings) {
    public String summary() {
        if (refused) {
            return fileName + " was refused, and nothing was changed.";
        }
        return dryRun
                ? "%s can be imported: %s. This was a dry run, and nothing was changed.".formatted(fileName, result)
                : "Imported %s: %s.".formatted(fileName, result);
    }
}
