package org.ratebook.office.billing;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.ratebook.engine.Money;
import org.ratebook.engine.rating.BillingPeriod;

/**
 * One period of one service on a bill.
 *
 * @param meter empty when the service is unmetered
 * @param quantity the use that a chart shows, in {@code unit}, which is empty when nothing was metered
 * @param total the sum of the lines
 */
public record BillPart(
        long serviceId,
        String address,
        String meter,
        String book,
        PricingBasis basis,
        Measurements measured,
        BigDecimal quantity,
        String unit,
        boolean estimated,
        List<BillLine> lines,
        Money total) {
    public BillingPeriod period() {
        return basis.period();
    }

    /** A copy with the rebill's lines appended. */
    public BillPart with(Rebill rebill) {
        List<BillLine> all =
                Stream.concat(lines.stream(), rebill.lines().stream()).toList();
        return new BillPart(
                serviceId,
                address,
                meter,
                book,
                basis,
                measured.with(rebill),
                quantity,
                unit,
                estimated,
                all,
                BillLine.total(all));
    }
}
