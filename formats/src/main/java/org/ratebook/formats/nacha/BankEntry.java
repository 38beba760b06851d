package org.ratebook.formats.nacha;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * An entry read from a NACHA file.
 *
 * @param date the day that its file was made
 * @param trace its own trace number; that of the entry it answers is in the notice
 * @param notice null for an ordinary debit or credit
 */
public record BankEntry(
        long line,
        LocalDate date,
        boolean debit,
        Money amount,
        String name,
        String trace,
        @Nullable BankNotice notice) {}
