package org.ratebook.office.corrections;

import org.ratebook.engine.corrections.CorrectionRules;

/** Why bills were wrong. */
public enum ErrorCause {
    FAST("Fast meter"),
    SLOW("Slow meter"),
    STOPPED("Stopped meter"),
    OVERBILLED("Billing error, overcharge"),
    UNDERBILLED("Billing error, undercharge"),
    UNAUTHORIZED_USE("Unauthorized use");

    private final String label;

    ErrorCause(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean refunds() {
        return this == FAST || this == OVERBILLED;
    }

    public boolean ofBilling() {
        return this == OVERBILLED || this == UNDERBILLED;
    }

    /** Unauthorized use with a known error is scaled like a slow meter. */
    public CorrectionRules.Kind kind() {
        return this == UNAUTHORIZED_USE ? CorrectionRules.Kind.SLOW : CorrectionRules.Kind.valueOf(name());
    }
}
