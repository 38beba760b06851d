package org.ratebook.office.accounts.pages;

import org.jspecify.annotations.Nullable;
import org.ratebook.office.platform.web.Tone;

/** A figure in the account's header, with the page that explains it. */
public record HeaderFigure(
        String label, String value, Tone tone, @Nullable String href) {}
