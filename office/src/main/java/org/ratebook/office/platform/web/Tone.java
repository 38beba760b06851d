package org.ratebook.office.platform.web;

import org.ratebook.office.platform.Words;

/** How a badge, notice or button should strike the reader. The words must say as much as the colour does. */
public enum Tone {
    PLAIN,
    INFO,
    GOOD,
    WARNING,
    BAD;

    public String cssClass() {
        return "tone-" + Words.of(this);
    }
}
