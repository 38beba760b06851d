package org.ratebook.office.autopay;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.formats.nacha.DebitFile;

/**
 * A customer's permission to debit a bank account for the bills that fall due from {@code givenOn}.
 *
 * @param masked all that is ever shown of the bank account: "Checking ending in 6789"
 * @param evidence how the authorization was given, and where the proof is kept
 * @param wording what was agreed to
 */
public record Authorization(
        long id,
        @JsonIgnore long accountId,
        String holder,
        DebitFile.EntryClass entryClass,
        String masked,
        @Nullable Money most,
        LocalDate givenOn,
        String evidence,
        String wording,
        String recordedBy,
        Instant recordedAt,
        @Nullable LocalDate endedOn,
        @Nullable String endReason) {}
