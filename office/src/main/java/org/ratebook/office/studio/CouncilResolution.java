package org.ratebook.office.studio;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A council's adoption of a draft.
 *
 * @param resolution its number
 * @param revision the draft's, as its adopter last saw it; null to adopt whatever it now is
 */
public record CouncilResolution(
        String resolution, LocalDate effective, @Nullable Integer revision) {}
