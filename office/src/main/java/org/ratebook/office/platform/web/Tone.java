package org.ratebook.office.platform.web;

import org.ratebook.office.platform.Words;

/** The severity of a badge, notice or button, shown as a color. The text must carry the same meaning. */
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
