package org.ratebook.engine.collections;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.ratebook.engine.terms.NoticeRule;

/**
 * A notice that should be given now. It is mailed automatically if it can be; otherwise it is a task for staff.
 *
 * @param ways the delivery methods that satisfy all of its rules
 * @param subjects the ids of the debts or violations that it is for
 * @param since the day that it fell due
 * @param afterShutOff whether it tells of a shut-off that has been made
 */
public record DueNotice(
        String kind,
        String label,
        NoticeRule.Recipient to,
        List<NoticeRule.Delivery> ways,
        Set<String> subjects,
        LocalDate since,
        boolean afterShutOff,
        String clause) {

    public boolean canBeMailed() {
        return ways.contains(NoticeRule.Delivery.MAIL);
    }
}
