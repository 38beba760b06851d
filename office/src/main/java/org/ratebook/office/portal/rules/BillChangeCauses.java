package org.ratebook.office.portal.rules;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.Charge;
import org.ratebook.engine.book.Quantity;
import org.ratebook.engine.book.Schedule;
import org.ratebook.office.billing.BillLine;
import org.ratebook.office.billing.BillPart;

/**
 * Why one period cost more than another. The four parts add up to the difference exactly.
 *
 * @param days what the change in the period's length would have cost, at the earlier prices and daily use
 * @param price what the later quantities cost beyond their cost at the earlier prices
 * @param usage the rest, with any cents of rounding: daily use, demand, tiers reached and minimums
 * @param corrections the true-ups of estimates, which belong to other periods
 */
public record BillChangeCauses(Money days, Money usage, Money price, Money corrections) {
    /** What drives a charge's amount. */
    private enum Driver {
        TIME,
        USE,
        DEMAND,
        OTHER_LINES,
        MINIMUM
    }

    /** Seasonal and time-of-use charges share a key, so that use moving to a dearer period counts as price. */
    private record Key(String name, Driver driver, boolean tier) {}

    private record Sum(Exact quantity, Exact amount) {
        static final Sum NONE = new Sum(Exact.ZERO, Exact.ZERO);

        Sum plus(Sum other) {
            return new Sum(quantity.plus(other.quantity), amount.plus(other.amount));
        }
    }

    static BillChangeCauses between(BillPart before, Book earlierBook, BillPart now, Book laterBook) {
        Map<Key, Sum> earlier = sums(before, earlierBook);
        Map<Key, Sum> later = sums(now, laterBook);
        Exact growth = Exact.of(
                now.period().days() - before.period().days(), before.period().days());
        boolean sameSchedule = before.basis().schedule().equals(now.basis().schedule());
        boolean idle = before.quantity().signum() == 0 || now.quantity().signum() == 0;
        Exact days = Exact.ZERO;
        Exact price = Exact.ZERO;
        Exact base = Exact.ZERO;
        Exact percentages = Exact.ZERO;
        Exact percentageRates = Exact.ZERO;
        for (Key key : Stream.concat(earlier.keySet().stream(), later.keySet().stream())
                .distinct()
                .toList()) {
            Sum old = earlier.getOrDefault(key, Sum.NONE);
            Sum fresh = later.getOrDefault(key, Sum.NONE);
            // A charge on only one of the bills is a price change, unless a change in use explains it.
            boolean followsUse = (key.tier() && sameSchedule) || (idle && key.driver() != Driver.TIME);
            Exact repriced = old.quantity().signum() != 0 && fresh.quantity().signum() != 0
                    ? fresh.amount().minus(old.amount().times(fresh.quantity()).dividedBy(old.quantity()))
                    : followsUse ? Exact.ZERO : fresh.amount().minus(old.amount());
            if (key.driver() == Driver.OTHER_LINES) {
                percentages = percentages.plus(old.amount());
                percentageRates = percentageRates.plus(repriced);
                continue;
            }
            base = base.plus(old.amount());
            if (key.driver() != Driver.MINIMUM) {
                price = price.plus(repriced);
            }
            if (key.driver() == Driver.USE) {
                days = days.plus(old.amount().times(growth));
            } else if (key.driver() == Driver.TIME && growth.signum() != 0) {
                days = days.plus(fresh.amount().minus(old.amount()).minus(repriced));
            }
        }
        // A percentage tax or surcharge increases each cause in proportion.
        Exact markUp = base.signum() == 0 ? Exact.ONE : base.plus(percentages).dividedBy(base);
        Money forDays = days.times(markUp).toMoney();
        Money forPrice = price.times(markUp).plus(percentageRates).toMoney();
        Money corrections = trueUps(now).minus(trueUps(before));
        Money rest =
                now.total().minus(before.total()).minus(forDays).minus(forPrice).minus(corrections);
        return new BillChangeCauses(forDays, rest, forPrice, corrections);
    }

    /** Unrounded, so that an unchanged price comes out as exactly no change. */
    private static Map<Key, Sum> sums(BillPart part, Book book) {
        Schedule schedule = book.schedule(part.basis().schedule());
        Map<String, Quantity> quantities = book.quantitiesOf(schedule);
        Map<String, Charge> charges = new HashMap<>();
        book.chargesOf(schedule).forEach(charge -> charge.prices().keySet().forEach(name -> charges.put(name, charge)));
        Map<Key, Sum> sums = new HashMap<>();
        for (BillLine line : part.lines()) {
            if (!line.trueUp()) {
                Exact quantity = Exact.of(line.quantity());
                sums.merge(
                        key(line, Objects.requireNonNull(charges.get(line.charge())), quantities),
                        new Sum(quantity, quantity.times(Exact.of(line.price()))),
                        Sum::plus);
            }
        }
        return sums;
    }

    private static Key key(BillLine line, Charge charge, Map<String, Quantity> quantities) {
        if (!(charge instanceof Charge.PerUnit priced)) {
            return new Key(
                    line.charge(), charge instanceof Charge.Minimum ? Driver.MINIMUM : Driver.OTHER_LINES, false);
        }
        Quantity quantity = quantities.get(priced.per());
        Driver driver =
                quantity == null ? Driver.TIME : quantity instanceof Quantity.Demand ? Driver.DEMAND : Driver.USE;
        return priced.during() == null
                ? new Key(line.charge(), driver, charge instanceof Charge.Tiered)
                : new Key(charge.category() + " per " + priced.per(), driver, false);
    }

    private static Money trueUps(BillPart part) {
        return part.lines().stream()
                .filter(BillLine::trueUp)
                .map(BillLine::amount)
                .reduce(Money.ZERO, Money::plus);
    }
}
