package org.ratebook.office.studio;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A council's adoption of a draft.
 *
 * @param resolution the resolution's number
 * @param revision the draft's revision that the adopter reviewed; null to adopt the current revision
 */
public record CouncilResolution(
        String resolution, LocalDate effective, @Nullable Integer revision) {}
