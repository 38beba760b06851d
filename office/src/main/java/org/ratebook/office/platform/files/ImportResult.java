package org.ratebook.office.platform.files;

import java.util.Locale;

/** How many of a file's records were new, replaced something, or were there already. */
public record ImportResult(long added, long changed, long unchanged) {
    @Override
    public String toString() {
        return String.format(Locale.US, "%,d added, %,d changed, %,d unchanged", added, changed, unchanged);
    }
}
