package org.ratebook.office.accounts.rules;

import java.util.List;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;

/** Refusals that concern one field of a form or request. */
public final class FieldRefusals {
    private FieldRefusals() {}

    public static Refusal of(String field, String cause, String remedy) {
        return new Refusal(List.of(new Problem(field, cause, remedy)));
    }
}
