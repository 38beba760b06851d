package org.ratebook.example;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.Money;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.formula.DatedValues;
import org.ratebook.engine.rating.BillingPeriod;
import org.ratebook.engine.rating.PeriodRates;
import org.ratebook.engine.rating.Rater;
import org.ratebook.engine.usage.Usage;
import org.ratebook.formats.table.InputFile;
import org.ratebook.formats.usage.MeterData;
import org.ratebook.formats.usage.MeterFile;
import org.ratebook.formats.usage.UsageOptions;

/** Prices one meter file under several schedules of a book. */
public final class CheapestSchedule {
    private CheapestSchedule() {}

    /** A schedule and what it would charge. */
    public record Offer(String schedule, Money total) {}

    /** The offers, cheapest first. */
    public static List<Offer> rank(Book book, List<String> schedules, BillingPeriod period, Path meterFile) {
        MeterData data = MeterFile.read(InputFile.of(meterFile), UsageOptions.in(book.zone()));
        Usage usage = Usage.of(data.series());
        List<Offer> offers = new ArrayList<>();
        for (String schedule : schedules) {
            PeriodRates rates = Rater.prepare(book, schedule, period, Map.of(), DatedValues.NONE);
            offers.add(new Offer(schedule, rates.rate(usage).total()));
        }
        offers.sort(Comparator.comparing(Offer::total));
        return offers;
    }
}
