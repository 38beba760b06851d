package org.ratebook.office.corrections.pages;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.billing.Fees;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.terms.Fee;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.accounts.ScheduleCatalog;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.metering.PastUsage;
import org.ratebook.office.metering.UsageHistory;
import org.springframework.stereotype.Component;

/** Gathers what the form for a new correction shows. */
@Component
public record CorrectionForms(RuleContexts contexts, ScheduleCatalog catalog, UsageHistory history) {
    private static final int PERIODS_AVERAGED = 12;

    /**
     * The choices and hints.
     *
     * @param usualUse the daily average of the last year's periods that were really read and registered something
     */
    public record Choices(
            ServiceDetails details,
            Book book,
            String unit,
            @Nullable BigDecimal usualUse,
            Map<String, Input> costs) {}

    Choices of(ServiceDetails details, LocalDate today) {
        Book book = contexts.about(details, today).book();
        List<PastUsage> measured = history.latest(details.id(), today, PERIODS_AVERAGED).stream()
                .filter(past -> !past.estimated() && past.quantity().signum() > 0)
                .toList();
        long days = measured.stream().mapToLong(PastUsage::days).sum();
        BigDecimal usual = days == 0
                ? null
                : measured.stream()
                        .map(PastUsage::quantity)
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .divide(BigDecimal.valueOf(days), 2, RoundingMode.DOWN);
        return new Choices(
                details,
                book,
                catalog.snapshot().of(details, today).unit(),
                usual,
                Fees.questions(book, Fee.Occasion.UNAUTHORIZED_USE));
    }
}
