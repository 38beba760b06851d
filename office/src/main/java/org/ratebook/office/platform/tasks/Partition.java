package org.ratebook.office.platform.tasks;

import java.util.List;

/**
 * A range of account ids that is worked on in one transaction.
 *
 * @param end the first id after the range
 */
public record Partition(long first, long end) {
    public static Partition ofAccount(long accountId) {
        return new Partition(accountId, accountId + 1);
    }

    boolean isOneAccount() {
        return end - first == 1;
    }

    List<Partition> halves() {
        long middle = (first + end) / 2;
        return List.of(new Partition(first, middle), new Partition(middle, end));
    }
}
