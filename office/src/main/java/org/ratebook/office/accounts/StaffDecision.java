package org.ratebook.office.accounts;

import java.time.LocalDate;

/**
 * What staff decided for an account under a clause that leaves the matter to them. It is never changed: a later
 * decision supersedes it.
 *
 * @param subject what the book's index said of the clause at the time
 */
public record StaffDecision(
        long id,
        String book,
        String clause,
        String subject,
        LocalDate decidedOn,
        String decision,
        String reason,
        String recordedBy) {}
