package org.ratebook.office.corrections;

import org.ratebook.engine.Money;

/** The small requests that the pages and the API share. */
final class Decisions {
    private Decisions() {}

    /** The total, with costs and interest, that the approver saw. */
    record Post(Money total) {}

    record Why(String reason) {}
}
