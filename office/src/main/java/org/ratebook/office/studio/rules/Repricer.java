package org.ratebook.office.studio.rules;

import java.util.HashMap;
import java.util.Map;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.formula.DatedValues;
import org.ratebook.engine.formula.Vocabulary;
import org.ratebook.engine.rating.RatedBill;
import org.ratebook.office.billing.PeriodPricing;
import org.ratebook.office.billing.PricingBasis;
import org.ratebook.office.tariffs.Edition;

/** Prices billed periods again under one book and its values. It is safe to share between threads. */
public final class Repricer {
    private final Book book;
    private final Vocabulary vocabulary;
    private final PeriodPricing pricing;

    Repricer(Book book, DatedValues values) {
        this.book = book;
        this.vocabulary = book.vocabulary();
        Edition only = new Edition("", "", book, values);
        this.pricing = new PeriodPricing(key -> only);
    }

    public Book book() {
        return book;
    }

    /** Uses the schedule that was billed or, under a different book that has only one schedule, that schedule. */
    public RatedBill rate(BilledHistory.Period billed) {
        boolean lone =
                book.schedules().size() == 1 && !book.id().equals(billed.part().book());
        return rate(
                billed,
                lone
                        ? book.schedules().keySet().iterator().next()
                        : billed.part().basis().schedule());
    }

    /** Service inputs that this book does not define are ignored. */
    public RatedBill rate(BilledHistory.Period billed, String schedule) {
        Map<String, String> inputs = new HashMap<>(billed.part().basis().inputs());
        inputs.keySet().removeIf(name -> vocabulary.settable(name).isEmpty());
        return pricing.rate(new PricingBasis("", schedule, billed.part().period(), inputs), billed.usage());
    }
}
