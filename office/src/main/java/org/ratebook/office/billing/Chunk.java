package org.ratebook.office.billing;

import java.util.List;

/**
 * A range of account ids that is billed in one transaction. The ranges are fixed, so every node divides a run in the
 * same way without being told, and all of an account's services fall in one.
 *
 * @param end the first id after the range
 */
record Chunk(long first, long end) {
    static final int ACCOUNTS = 1_000;

    static Chunk numbered(long number) {
        return new Chunk(number * ACCOUNTS, (number + 1) * ACCOUNTS);
    }

    static Chunk ofAccount(long accountId) {
        return new Chunk(accountId, accountId + 1);
    }

    /** The number of the whole chunk that this is, or is a part of. */
    int number() {
        return Math.toIntExact(first / ACCOUNTS);
    }

    boolean isOneAccount() {
        return end - first == 1;
    }

    List<Chunk> halves() {
        long middle = (first + end) / 2;
        return List.of(new Chunk(first, middle), new Chunk(middle, end));
    }
}
