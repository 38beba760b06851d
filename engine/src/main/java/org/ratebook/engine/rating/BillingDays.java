package org.ratebook.engine.rating;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.Proration;
import org.ratebook.engine.calendar.Season;
import org.ratebook.engine.calendar.TimeOfUse;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.formula.ValueSpec;

/** The days of a billing period under one book, each with its formula scope and its proration. */
final class BillingDays {
    private final Book book;
    private final BillingPeriod period;
    private final @Nullable LocalDate ratesAsOf;
    private final List<Scope> scopes;
    private final TimeSegments segments;

    /** The length of the month that each day is a part of; the period's own length when it is a regular month. */
    private final List<Exact> monthLengths = new ArrayList<>();

    private final @Nullable Proration prorated;
    private final Map<Optional<String>, UsageWindow> windows = new ConcurrentHashMap<>();

    BillingDays(Book book, BillingPeriod period, Scope scope, @Nullable LocalDate ratesAsOf, List<TimeOfUse> hours) {
        this.book = book;
        this.period = period;
        this.ratesAsOf = ratesAsOf;
        this.scopes = period.from()
                .datesUntil(period.to())
                .map(day -> scopeOn(scope, day))
                .toList();
        this.segments = new TimeSegments(book, period, hours);
        Proration proration = book.proration();
        this.prorated = proration != null && prorationScope(0).test(proration.when()) ? proration : null;
        for (int day = 0; day < count(); day++) {
            monthLengths.add(prorated == null ? Exact.of(count()) : monthLength(prorated, day));
        }
    }

    Book book() {
        return book;
    }

    /** The month that began so many months before this period did, with no time-of-use segments. */
    BillingDays earlier(int monthsAgo) {
        return new BillingDays(book, period.earlier(monthsAgo), scope(0), ratesAsOf, List.of());
    }

    /** False when the period is priced at another date's rates, for a comparison. */
    boolean atOwnRates() {
        return ratesAsOf == null;
    }

    BillingPeriod period() {
        return period;
    }

    TimeSegments slices() {
        return segments;
    }

    int count() {
        return scopes.size();
    }

    LocalDate date(int day) {
        return period.from().plusDays(day);
    }

    Scope scope(int day) {
        return scopes.get(day);
    }

    /** The scope for values that apply to the whole bill, such as a conversion factor. */
    Scope lastScope() {
        return scope(count() - 1);
    }

    Exact monthLength(int day) {
        return monthLengths.get(day);
    }

    /** The proration rule, if the period is prorated. */
    Optional<Proration> prorated() {
        return Optional.ofNullable(prorated);
    }

    /** The days and hours of a season or time-of-use period; all of them for null. */
    UsageWindow during(@Nullable String name) {
        return windows.computeIfAbsent(Optional.ofNullable(name), key -> window(name));
    }

    private UsageWindow window(@Nullable String name) {
        Optional<TimeOfUse> hours = book.timeOfUseWith(name);
        Season season = name == null ? null : book.seasons().get(name);
        BitSet days = new BitSet();
        for (int day = 0; day < count(); day++) {
            days.set(
                    day,
                    name != null && hours.isPresent()
                            ? hours.get().inSeason(name, date(day), book.seasons())
                            : season == null || season.contains(date(day)));
        }
        return new UsageWindow(this, days, hours.isPresent() ? name : null);
    }

    private Scope scopeOn(Scope scope, LocalDate day) {
        return ratesAsOf != null ? scope.on(ratesAsOf) : scope.on(day, spec -> dateOfValue(spec, day));
    }

    private LocalDate dateOfValue(ValueSpec spec, LocalDate day) {
        if (spec.holds() == ValueSpec.Holds.WHOLE_PERIOD) {
            return period.from();
        }
        boolean monthOfClosing = period.closing() && YearMonth.from(day).equals(YearMonth.from(period.to()));
        return monthOfClosing && spec.closingBill() == ValueSpec.ClosingBill.PREVIOUS_MONTH ? day.minusMonths(1) : day;
    }

    private Scope prorationScope(int day) {
        return scope(day)
                .with("days", count())
                .with("opening", period.opening())
                .with("closing", period.closing())
                .with("days-in-month", date(day).lengthOfMonth());
    }

    private Exact monthLength(Proration proration, int day) {
        Exact length = prorationScope(day).number(proration.daysPerMonth());
        if (length.signum() <= 0) {
            throw new Refusal("a month cannot have " + length + " days", "Check " + proration.daysPerMonth() + ".");
        }
        return length;
    }
}
