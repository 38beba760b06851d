package org.ratebook.office.platform;

import org.ratebook.engine.Refusal;

/** Something that was asked for by its number or name does not exist. */
public final class NotFound extends Refusal {
    private static final long serialVersionUID = 1;

    /** Takes what was looked for, such as "Account 1001". */
    public NotFound(String what) {
        super(what + " was not found.", "Check the number or name.");
    }
}
