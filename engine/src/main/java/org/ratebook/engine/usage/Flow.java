package org.ratebook.engine.usage;

import org.ratebook.engine.Names;
import org.ratebook.engine.Supported;

/** Which way the metered commodity went. */
@Supported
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
