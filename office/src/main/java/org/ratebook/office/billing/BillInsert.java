package org.ratebook.office.billing;

import java.util.Optional;

/**
 * A paragraph for the customer's copy of a bill. Unlike a {@link BillNote} it is not stored with the bill. It is
 * computed each time the PDF is rendered, so it can be current.
 */
public interface BillInsert {
    Optional<String> on(Bill bill);
}
