package org.ratebook.office.demo;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.ratebook.office.accounts.AccountClass;

/**
 * A row of {@code demo/services.csv}: some services that are alike.
 *
 * @param who "person", "business", or the customer's own name
 * @param joins whether they go on the accounts of the row above
 */
record ServiceGroup(
        int count,
        String who,
        AccountClass accountClass,
        String book,
        String schedule,
        Metered metering,
        BigDecimal daily,
        Peak peak,
        boolean joins,
        Map<String, String> inputs) {
    enum Metered {
        REGISTER,
        INTERVALS,
        REACTIVE_INTERVALS,
        NONE
    }

    /** The season of highest use. */
    enum Peak {
        SUMMER,
        WINTER
    }

    static List<ServiceGroup> all() {
        return DemoResources.rows(
                "services.csv",
                row -> new ServiceGroup(
                        row.whole("count"),
                        row.text("who"),
                        row.choice("class", AccountClass.class),
                        row.text("book"),
                        row.text("schedule"),
                        row.choice("metering", Metered.class),
                        row.decimal("daily"),
                        row.choice("peak", Peak.class),
                        row.flag("joins"),
                        DemoResources.inputs(row, "inputs")));
    }
}
