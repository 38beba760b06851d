package org.ratebook.office.billing;

import java.util.Optional;

/**
 * A paragraph for the customer's copy of a bill. Unlike a {@link BillNote} it is no part of the bill as issued: it is
 * asked for each time the PDF is drawn, and so can say what is true that day.
 */
public interface BillInsert {
    Optional<String> on(Bill bill);
}
