package org.ratebook.office.accounts;

import java.util.List;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;

/** Refusals that concern one field of a form or request. */
final class Refusals {
    private Refusals() {}

    static Refusal of(String field, String cause, String remedy) {
        return new Refusal(List.of(new Problem(field, cause, remedy)));
    }
}
