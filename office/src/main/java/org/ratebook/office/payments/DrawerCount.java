package org.ratebook.office.payments;

import java.time.Instant;
import org.ratebook.engine.Money;

/** A count of a drawer, with what the drawer should have held at that moment. */
public record DrawerCount(
        Money cash, Money checks, Money expectedCash, Money expectedChecks, String countedBy, Instant countedAt) {

    /** Positive when the drawer held too much. */
    public Money overOrShort() {
        return cash.plus(checks).minus(expectedCash).minus(expectedChecks);
    }

    DrawerContents expected() {
        return new DrawerContents(expectedCash, expectedChecks);
    }
}
