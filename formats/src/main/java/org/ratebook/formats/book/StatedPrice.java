package org.ratebook.formats.book;

import java.time.LocalDate;
import org.ratebook.engine.book.Charge;
import org.ratebook.engine.formula.Dated;
import org.ratebook.engine.formula.Formula;

/**
 * A price, percentage, minimum or tier limit, in the one place where a book's text states it.
 *
 * @param key names it in every version of the book, as {@code small/Customer charge} or {@code riders/taxes/Tax}
 * @param owner the id of its schedule, or {@code riders/} and the name of its rider
 * @param per what it is a price of, in words
 * @param limit whether it is where a tier ends, and so no amount of money
 */
public record StatedPrice(
        String key, String owner, Charge charge, String name, String per, boolean limit, Dated<Formula> versions) {
    static final String RIDERS = "riders/";

    public boolean inRider() {
        return owner.startsWith(RIDERS);
    }

    /** The last version, even if its date is still to come. */
    public Formula latest() {
        return versions.on(LocalDate.MAX);
    }
}
