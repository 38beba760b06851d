package org.ratebook.bench;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.billing.BillRunResult;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.studio.PriceScaling;
import org.ratebook.office.studio.RateDrafts;
import org.ratebook.office.studio.RateStudies;
import org.ratebook.office.studio.TestPeriod;

/** Prices a year's bills under a draft in the rate studio. */
public final class CompareBenchmark {
    private static final int SERVICES = 10_000;
    private static final int MONTHS = 12;

    private CompareBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        int services = Scale.of(SERVICES);
        LocalDate today = TownFiles.billingDay(MONTHS);
        try (SeededTown town = new SeededTown()) {
            town.load(town.files().services(IntStream.range(0, services), List.of(TownFiles.SHOP), 0));
            for (int month = 1; month <= MONTHS; month++) {
                town.load(town.files().reads(IntStream.range(0, services), month));
            }
            BillRunResult run = town.bill(BillRunRequest.all(today), (long) services * MONTHS);

            RateDrafts drafts = town.office().get(RateDrafts.class);
            long draft = drafts.start(TownFiles.ONE_BOOK, "Five percent", today).id();
            drafts.scale(draft, BigDecimal.valueOf(5), PriceScaling.ALL);
            double study = Timed.run("Pricing the draft", () -> {
                        town.office()
                                .get(RateStudies.class)
                                .price(draft, new TestPeriod(TownFiles.FROM, today), today, Progress.NONE);
                        return draft;
                    })
                    .seconds();
            new Figure(
                            "Pricing " + Figure.count(run.bills()) + " bills under a draft",
                            Figure.seconds(study),
                            Figure.seconds(BareCopy.out(town, "bill_part", "bill_line"))
                                    + " for a bare COPY of the bills out")
                    .report();
        }
    }
}
