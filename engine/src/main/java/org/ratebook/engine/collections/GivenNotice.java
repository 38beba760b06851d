package org.ratebook.engine.collections;

import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.terms.NoticeRule;

/**
 * A notice, call or posting on record. One that was withdrawn is simply left out.
 *
 * @param on the business date on which it was given
 * @param sentOn the day from which its period runs, which is later if close of day was catching up
 * @param subjects the ids of the debts or violations that it was about; it does nothing for any other
 * @param notBefore the first shut-off day that it named; null for a reminder
 * @param payBy its deadline to pay or comply, which the utility must then honor
 */
public record GivenNotice(
        String kind,
        NoticeRule.Delivery by,
        LocalDate on,
        LocalDate sentOn,
        Set<String> subjects,
        @Nullable LocalDate notBefore,
        LocalDate payBy) {

    public GivenNotice {
        subjects = Set.copyOf(subjects);
    }
}
