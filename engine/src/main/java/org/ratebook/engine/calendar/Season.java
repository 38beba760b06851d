package org.ratebook.engine.calendar;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.schema.BookFindings;
import org.ratebook.engine.schema.SelfChecking;

/** Part of every year, in one or more spans. */
public record Season(List<Span> dates, String clause) implements SelfChecking {
    /** "October 1 to May 31": both days are in it, and it may run over the new year. */
    public record Span(MonthDay first, MonthDay last) {
        public static Span parse(String text) {
            String[] ends = text.split(" to ", -1);
            if (ends.length != 2) {
                throw new Refusal("'" + text + "' is not a span of days", "Write it like 'June 1 to September 30'.");
            }
            MonthDay last = YearlyDay.monthDay(ends[1]);
            // A season that runs to the end of February takes the leap day with it.
            return new Span(YearlyDay.monthDay(ends[0]), last.equals(MonthDay.of(2, 28)) ? MonthDay.of(2, 29) : last);
        }

        boolean contains(MonthDay day) {
            return first.isAfter(last)
                    ? !day.isBefore(first) || !day.isAfter(last)
                    : !day.isBefore(first) && !day.isAfter(last);
        }

        @Override
        public String toString() {
            DateTimeFormatter words = DateTimeFormatter.ofPattern("MMMM d", Locale.US);
            return words.format(first) + " to " + words.format(last);
        }
    }

    public boolean contains(LocalDate date) {
        MonthDay day = MonthDay.from(date);
        return dates.stream().anyMatch(span -> span.contains(day));
    }

    @Override
    public void check(BookFindings findings) {
        if (dates.isEmpty()) {
            findings.add(this, "the season has no dates", "Add, say, 'dates: June 1 to September 30'.");
        }
    }
}
