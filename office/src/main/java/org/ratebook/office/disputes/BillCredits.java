package org.ratebook.office.disputes;

import org.ratebook.engine.Money;

/** Tells what has been given back on a bill by other means, so that a dispute does not give it back again. */
public interface BillCredits {
    /** Zero or more. */
    Money on(long billId);
}
