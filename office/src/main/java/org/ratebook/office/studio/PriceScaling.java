package org.ratebook.office.studio;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.studio.rules.CurrentPrice;

/**
 * The prices that a percentage moves. Riders, percentages, tier limits, monthly costs and what is collected for others
 * never move.
 *
 * @param schedule null for every schedule
 * @param categories empty for every category
 */
public record PriceScaling(@Nullable String schedule, List<String> categories) {
    public static final PriceScaling ALL = new PriceScaling(null, List.of());

    public boolean covers(CurrentPrice price) {
        return price.scalable()
                && (schedule == null || schedule.equals(price.stated().owner()))
                && (categories.isEmpty()
                        || categories.contains(price.stated().charge().category()));
    }
}
