package org.ratebook.office.studio;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Problem;
import org.ratebook.engine.book.PriceChange;
import org.ratebook.office.studio.rules.NextBookVersion;
import org.ratebook.office.studio.rules.RateProposal;

/**
 * The result of checking a draft before adoption.
 *
 * @param obstacles what must be put right first
 * @param cautions what is allowed, but is often a mistake
 */
public record DraftCheck(List<Problem> obstacles, List<String> cautions) {
    /** A placeholder for the effective date, which is not chosen yet. */
    private static final LocalDate SOME_DAY = LocalDate.of(2199, 1, 1);

    public static DraftCheck of(RateProposal proposal) {
        NextBookVersion next = new NextBookVersion(proposal);
        List<Problem> obstacles = next.obstacles();
        return new DraftCheck(obstacles.isEmpty() ? next.rewrittenHistory(SOME_DAY) : obstacles, cautions(proposal));
    }

    private static List<String> cautions(RateProposal proposal) {
        List<String> cautions = new ArrayList<>();
        List<PriceRow> changes = proposal.changes();
        List<BigDecimal> percents = changes.stream()
                .flatMap(row -> Stream.ofNullable(row.percent()))
                .sorted()
                .toList();
        for (PriceRow row : changes) {
            String price = row.schedule() + ", " + row.name();
            BigDecimal usual = percents.size() > 2 ? percents.get(percents.size() / 2) : null;
            if (row.proposed().startsWith("-") && !row.present().startsWith("-")) {
                cautions.add(price + " becomes a credit.");
            } else if (usual != null
                    && row.percent() != null
                    && Exact.of(row.percent().subtract(usual)).abs().compareTo(PriceChange.OUTLIER_POINTS) > 0) {
                cautions.add("%s moves by %s, where the usual change is %s."
                        .formatted(price, ComparisonFigures.percent(row.percent()), ComparisonFigures.percent(usual)));
            }
        }
        List<String> files =
                proposal.draft().text().filesChangedOtherwise(proposal.present().text());
        if (!files.isEmpty()) {
            cautions.add(
                    "More than prices has changed in " + String.join(", ", files)
                            + ". Only prices and tier limits wait for the effective date; any other change holds as soon as the draft is adopted.");
        }
        return cautions;
    }
}
