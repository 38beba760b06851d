package org.ratebook.office.billing;

import java.math.BigDecimal;
import java.util.Map;

/**
 * An earlier period whose estimate proved too high. It is priced twice, on the basis of its own bill, and the
 * difference is credited.
 *
 * @param estimated the registers as they were billed
 * @param revised their share of the use that the next actual read proved
 * @param change what that adds to the period's use, in the unit of its bill; it is negative
 */
public record TrueUp(
        PricingBasis basis, Map<String, BigDecimal> estimated, Map<String, BigDecimal> revised, BigDecimal change) {}
