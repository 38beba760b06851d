package org.ratebook.office.ledger;

import java.time.LocalDate;

/** When and why a manager reverses an entry. */
public record EntryReversal(LocalDate date, String reason) {}
