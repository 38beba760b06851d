package org.ratebook.office.studio.rules;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.rating.Line;
import org.ratebook.engine.rating.RatedBill;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.platform.Words;
import org.ratebook.office.studio.BillImpact;
import org.ratebook.office.studio.BookComparison;
import org.ratebook.office.studio.ComparedTotals;
import org.ratebook.office.studio.ImpactDistribution;
import org.ratebook.office.studio.TestPeriod;

/** Adds up bills as they are priced under two books, from any thread and in any order. */
public final class ComparisonTotals {
    private static final int MOST_AFFECTED = 15;
    private static final int MOST_WARNINGS = 10;

    private static final class RunningTotal {
        private long bills;
        private Money before = Money.ZERO;
        private Money after = Money.ZERO;

        void add(Money first, Money second) {
            bills++;
            before = before.plus(first);
            after = after.plus(second);
        }

        ComparedTotals named(String name) {
            return ComparedTotals.of(name, bills, before, after);
        }
    }

    private final Book book;
    private final RunningTotal total = new RunningTotal();
    private final RunningTotal revenue = new RunningTotal();
    private final Map<String, RunningTotal> classes = new HashMap<>();
    private final Map<String, RunningTotal> schedules = new HashMap<>();
    private final Map<String, RunningTotal> charges = new HashMap<>();
    private final Map<String, Map<String, RunningTotal>> chargesByClass = new TreeMap<>();
    private final Map<Account, RunningTotal> accounts = new HashMap<>();
    private final NavigableMap<Long, Long> cents = new TreeMap<>();
    private final NavigableMap<Long, Long> hundredthsOfPercent = new TreeMap<>();
    private final Map<String, Long> warnings = new HashMap<>();
    private Money billed = Money.ZERO;
    private long unpriced;

    public ComparisonTotals(Book book) {
        this.book = book;
    }

    public synchronized void add(Account account, BilledHistory.Period period, RatedBill before, RatedBill after) {
        String accountClass = Words.label(period.accountClass());
        String schedule = period.part().basis().schedule();
        ComparedTotals bill = ComparedTotals.of("", 1, before.total(), after.total());
        billed = billed.plus(period.part().total());
        Stream.of(total, in(classes, accountClass), in(schedules, schedule), in(accounts, account))
                .forEach(running -> running.add(bill.before(), bill.after()));
        revenue.add(own(before), own(after));
        Map<String, Money> first = byCharge(before);
        Map<String, Money> second = byCharge(after);
        first.keySet().forEach(charge -> second.putIfAbsent(charge, Money.ZERO));
        Map<String, RunningTotal> ofClass = chargesByClass.computeIfAbsent(accountClass, name -> new HashMap<>());
        second.forEach((charge, amount) -> {
            in(charges, charge).add(first.getOrDefault(charge, Money.ZERO), amount);
            in(ofClass, charge).add(first.getOrDefault(charge, Money.ZERO), amount);
        });
        cents.merge(bill.change().cents(), 1L, Long::sum);
        if (bill.percent() != null) {
            hundredthsOfPercent.merge(bill.percent().unscaledValue().longValue(), 1L, Long::sum);
        }
        after.warnings().stream()
                .filter(warning -> !before.warnings().contains(warning))
                .forEach(warning -> warnings.merge("priced with a warning: " + warning, 1L, Long::sum));
    }

    public synchronized void leaveOut(Refusal why) {
        unpriced++;
        warnings.merge("left out of every figure: " + why.problems().get(0), 1L, Long::sum);
    }

    /** In order of the accounts' numbers. */
    public synchronized List<BillImpact> impacts() {
        return accounts.entrySet().stream()
                .map(account ->
                        BillImpact.of(account.getKey(), account.getValue().named("")))
                .sorted(Comparator.comparing(BillImpact::account))
                .toList();
    }

    public synchronized BookComparison comparison(String with, TestPeriod period) {
        ComparedTotals all = total.named("");
        List<BillImpact> moved =
                impacts().stream().filter(impact -> !impact.change().isZero()).toList();
        Map<String, List<ComparedTotals>> byClass = new LinkedHashMap<>();
        chargesByClass.forEach((name, ofClass) -> byClass.put(name, largestFirst(ofClass, charge -> charge)));
        return new BookComparison(
                book.id(),
                with,
                period.from(),
                period.to(),
                all.bills(),
                accounts.size(),
                unpriced,
                billed,
                all.before(),
                all.after(),
                all.change(),
                all.percent(),
                revenue.named("The utility's own revenue"),
                ImpactDistribution.count(cents.tailMap(1L)),
                cents.getOrDefault(0L, 0L),
                ImpactDistribution.count(cents.headMap(0L)),
                largestFirst(classes, name -> name),
                largestFirst(schedules, id -> book.schedule(id).name()),
                largestFirst(charges, name -> name),
                byClass,
                ImpactDistribution.of(hundredthsOfPercent),
                ImpactDistribution.of(cents),
                most(moved, impact -> impact.change().toBigDecimal()),
                most(moved, BillImpact::percent),
                warnings.entrySet().stream()
                        .sorted(Map.Entry.<String, Long>comparingByValue()
                                .reversed()
                                .thenComparing(Map.Entry.comparingByKey()))
                        .limit(MOST_WARNINGS)
                        .map(warning -> Words.count(warning.getValue(), "bill") + " " + warning.getKey())
                        .toList());
    }

    private static <K> RunningTotal in(Map<K, RunningTotal> sums, K key) {
        return sums.computeIfAbsent(key, first -> new RunningTotal());
    }

    private static Money own(RatedBill bill) {
        return bill.lines().stream()
                .filter(line -> line.remitTo() == null)
                .map(Line::amount)
                .reduce(Money.ZERO, Money::plus);
    }

    private static Map<String, Money> byCharge(RatedBill bill) {
        Map<String, Money> amounts = new HashMap<>();
        bill.lines()
                .forEach(line -> amounts.merge(
                        line.remitTo() == null ? line.charge() : line.charge() + " (collected for others)",
                        line.amount(),
                        Money::plus));
        return amounts;
    }

    private static List<ComparedTotals> largestFirst(Map<String, RunningTotal> sums, UnaryOperator<String> name) {
        return sums.entrySet().stream()
                .map(sum -> sum.getValue().named(name.apply(sum.getKey())))
                .sorted(Comparator.comparing(ComparedTotals::before).reversed().thenComparing(ComparedTotals::name))
                .toList();
    }

    private static List<BillImpact> most(List<BillImpact> impacts, Function<BillImpact, @Nullable BigDecimal> measure) {
        return impacts.stream()
                .filter(impact -> measure.apply(impact) != null)
                .sorted(Comparator.comparing((BillImpact impact) ->
                                Objects.requireNonNull(measure.apply(impact)).abs())
                        .reversed())
                .limit(MOST_AFFECTED)
                .toList();
    }
}
