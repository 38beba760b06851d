package org.ratebook.office.demo;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.ratebook.office.platform.demo.DemoStep;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.studio.CheapestSchedules;
import org.ratebook.office.studio.PriceScaling;
import org.ratebook.office.studio.RateDrafts;
import org.ratebook.office.studio.RateStudies;
import org.ratebook.office.studio.TestPeriod;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** On the last day, an analyst has drafts with a year priced under each, and has looked for cheaper schedules. */
@Component
@Order(950)
record DemoStudio(RateDrafts drafts, RateStudies studies, CheapestSchedules cheapest) implements DemoStep {
    private record Proposed(String book, String name, BigDecimal percent, String category) {}

    @Override
    public void onDay(LocalDate day, LocalDate today) {
        if (!day.equals(today)) {
            return;
        }
        TestPeriod year = TestPeriod.yearTo(today);
        for (Proposed proposed : DemoResources.rows(
                "drafts.csv",
                row -> new Proposed(
                        row.text("book"), row.text("name"), row.decimal("percent"), row.text("category")))) {
            long id = drafts.start(proposed.book(), proposed.name(), today).id();
            drafts.scale(id, proposed.percent(), new PriceScaling(null, List.of(proposed.category())));
            studies.price(id, year, today, Progress.NONE);
            cheapest.search(proposed.book(), year, today, Progress.NONE);
        }
    }
}
