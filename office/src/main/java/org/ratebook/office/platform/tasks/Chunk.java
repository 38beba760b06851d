package org.ratebook.office.platform.tasks;

import java.util.List;

/**
 * A range of account ids that is worked on in one transaction.
 *
 * @param end the first id after the range
 */
public record Chunk(long first, long end) {
    public static Chunk ofAccount(long accountId) {
        return new Chunk(accountId, accountId + 1);
    }

    boolean isOneAccount() {
        return end - first == 1;
    }

    List<Chunk> halves() {
        long middle = (first + end) / 2;
        return List.of(new Chunk(first, middle), new Chunk(middle, end));
    }
}
