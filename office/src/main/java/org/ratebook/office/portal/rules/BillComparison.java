package org.ratebook.office.portal.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.ratebook.engine.Money;
import org.ratebook.office.billing.BillPart;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.web.Show;

/** One service's charges on a bill and on an earlier bill, with the reasons for the difference in words. */
public record BillComparison(String since, BillPart before, BillPart now, BillChangeCauses causes) {
    /** A part of the difference. */
    public record Reason(String heading, String text, Money amount) {}

    public Money difference() {
        return now.total().minus(before.total());
    }

    public String headline() {
        Money difference = difference();
        return difference.isZero()
                ? "The same as " + since
                : difference.abs().display() + (difference.signum() > 0 ? " more than " : " less than ") + since;
    }

    public List<Reason> reasons(String unit) {
        List<Reason> reasons = new ArrayList<>(List.of(
                new Reason("Days", days(), causes.days()),
                new Reason("Usage", usage(unit), causes.usage()),
                new Reason("Price", price(), causes.price())));
        if (!causes.corrections().isZero()) {
            reasons.add(new Reason(
                    "Corrections", "One of these bills corrected an earlier bill or estimate.", causes.corrections()));
        }
        return reasons;
    }

    private String days() {
        int days = now.period().days();
        int earlier = before.period().days();
        return days == earlier
                ? "Both bills cover " + Words.count(days, "day") + "."
                : "This bill covers %s. That one covered %d.".formatted(Words.count(days, "day"), earlier);
    }

    private String usage(String unit) {
        return unit.isEmpty() || !now.unit().equals(before.unit())
                ? "How much was supplied."
                : "You used %s %s a day. Then it was %s.".formatted(aDay(now), unit, aDay(before));
    }

    private String price() {
        return causes.price().isZero()
                ? "Prices made no difference."
                : "The same use costs " + (causes.price().signum() > 0 ? "more" : "less")
                        + ". Rates can change, and some depend on the season or the hour.";
    }

    private static String aDay(BillPart part) {
        return Show.number(
                part.quantity().divide(BigDecimal.valueOf(part.period().days()), 1, RoundingMode.HALF_UP));
    }
}
