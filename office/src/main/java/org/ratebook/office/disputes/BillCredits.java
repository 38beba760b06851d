package org.ratebook.office.disputes;

import org.ratebook.engine.Money;

/** Reports what has been credited on a bill by other means, so that a dispute does not credit it again. */
public interface BillCredits {
    /** Zero or more. */
    Money on(long billId);
}
