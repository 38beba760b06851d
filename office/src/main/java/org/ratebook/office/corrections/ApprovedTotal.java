package org.ratebook.office.corrections;

import org.ratebook.engine.Money;

/** The total, with costs and interest, that the approver of a correction saw. */
public record ApprovedTotal(Money total) {}
