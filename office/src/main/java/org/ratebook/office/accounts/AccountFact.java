package org.ratebook.office.accounts;

import org.jspecify.annotations.Nullable;
import org.ratebook.office.platform.web.Tone;

/** A figure in the account's header, with the page that explains it. */
public record AccountFact(
        String label, String value, Tone tone, @Nullable String href) {}
