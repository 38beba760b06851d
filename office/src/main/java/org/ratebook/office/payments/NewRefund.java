package org.ratebook.office.payments;

import java.time.LocalDate;
import org.ratebook.engine.Money;

/**
 * A credit balance to pay back.
 *
 * @param reference chosen by the caller; the same reference posts once
 */
public record NewRefund(String reference, Money amount, PaymentMethod method, LocalDate date, String reason) {}
