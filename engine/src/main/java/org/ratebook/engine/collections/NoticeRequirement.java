package org.ratebook.engine.collections;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.calendar.BusinessDays;
import org.ratebook.engine.terms.NoticeRule;

/**
 * One notice rule applied to one debt or violation, and whether it has been met.
 *
 * @param from the first day on which the notice may be given; null while it must wait for the shut-off notice
 * @param met how it was given; null while it has not been
 */
record NoticeRequirement(
        NoticeRule rule, @Nullable LocalDate from, @Nullable Met met) {

    /** A notice that counts, and the last day of its period. */
    record Met(GivenNotice notice, LocalDate ends) {}

    /** Matches the rule to the qualifying notice whose period ends first. */
    static NoticeRequirement of(
            NoticeRule rule, @Nullable LocalDate from, Stream<GivenNotice> given, BusinessDays office) {
        Met met = given.filter(notice -> from != null
                        && notice.kind().equals(rule.kind())
                        && !notice.sentOn().isBefore(from))
                .flatMap(notice -> Stream.ofNullable(rule.by().get(notice.by()))
                        .map(period -> new Met(notice, period.after(notice.sentOn(), office))))
                .min(Comparator.comparing(Met::ends))
                .orElse(null);
        return new NoticeRequirement(rule, from, met);
    }

    /** The day that its period ends, or would if it were given as soon as may be and in the quickest way. */
    LocalDate soonestEnd(LocalDate today, BusinessDays office) {
        if (met != null) {
            return met.ends();
        }
        LocalDate start = from == null ? today : LatestDate.of(today, from);
        return rule.by().values().stream()
                .map(period -> period.after(start, office))
                .min(Comparator.naturalOrder())
                .orElse(start);
    }
}
