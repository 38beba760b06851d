package org.ratebook.engine.usage;

import org.ratebook.engine.Names;

/** Which way the metered commodity went. */
public enum Flow {
    /** Delivered to the customer. */
    FORWARD,
    /** Received from the customer. Sources differ on its sign, and it is kept as written. */
    REVERSE,
    /** Delivered less received. */
    NET;

    @Override
    public String toString() {
        return Names.kebab(name());
    }
}
