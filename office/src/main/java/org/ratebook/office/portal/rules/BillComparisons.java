package org.ratebook.office.portal.rules;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.rating.BillingPeriod;
import org.ratebook.office.billing.BillPart;
import org.ratebook.office.billing.Bills;
import org.ratebook.office.portal.sql.PortalBillQueries;
import org.ratebook.office.tariffs.Editions;
import org.springframework.stereotype.Component;

/** Finds the earlier bills that a service's bill is compared with. */
@Component
public record BillComparisons(PortalBillQueries queries, Bills bills, Editions editions) {
    /**
     * Compares with the previous period, and with the period that covered this one's midpoint a year earlier, if they
     * were billed.
     */
    public List<BillComparison> of(BillPart part) {
        BillingPeriod period = part.period();
        List<BillComparison> found = new ArrayList<>();
        covering(part, period.from().minusDays(1))
                .ifPresent(before -> found.add(compare("the bill before", before, part)));
        covering(part, period.from().plusDays(period.days() / 2).minusYears(1))
                .ifPresent(before -> found.add(compare("a year before", before, part)));
        return found;
    }

    private BillComparison compare(String since, BillPart before, BillPart now) {
        return new BillComparison(since, before, now, BillChangeCauses.between(before, book(before), now, book(now)));
    }

    private Book book(BillPart part) {
        return editions.get(part.basis().edition()).book();
    }

    private Optional<BillPart> covering(BillPart later, LocalDate day) {
        return queries.billCovering(later.serviceId(), day)
                .flatMap(bill -> bills.parts(bill).stream()
                        .filter(part -> part.serviceId() == later.serviceId())
                        .findFirst());
    }
}
