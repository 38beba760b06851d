package org.ratebook.engine.supply;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.Deadline;
import org.ratebook.engine.formula.DatedValues;
import org.ratebook.engine.formula.Outcome;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.terms.FundTerms;

/** Computes a fund's cap, contributions, grants and appeal deadline, by the rules that the book's terms name. */
public record Fund(Book book, FundTerms terms, DatedValues values) {

    /** The book's fund, or a {@link Refusal} if it has none. */
    public static Fund of(Book book, DatedValues values) {
        FundTerms terms = book.supply().fund();
        if (terms == null) {
            throw new Refusal("the book " + book.id() + " has no fund", "Add it under 'supply'.");
        }
        return new Fund(book, terms, values);
    }

    public Money cap(LocalDate on) {
        return scope(on).money(terms.cap());
    }

    /** A month's contribution, given what the fund held as the month began and as it ended. */
    public Assessment contribution(YearMonth month, Money receipts, Money opening, Money closing) {
        return assess(
                terms.contribution(),
                scope(month.atDay(1))
                        .with("fund-month", month.atDay(1))
                        .with("fund-receipts", receipts)
                        .with("fund-opening", opening)
                        .with("fund-balance", closing));
    }

    /** The most that a request may be granted, after the earlier requests still pending when it arrived. */
    public Assessment available(LocalDate received, Money balance, Money requestedBefore) {
        return assess(
                terms.available(),
                scope(received).with("fund-balance", balance).with("fund-requested", requestedBefore));
    }

    /** The last day to appeal a decision. */
    public Deadline appealBy(LocalDate mailed) {
        Outcome outcome = scope(mailed).with("decision-mailed", mailed).run(terms.appealBy());
        return new Deadline(outcome.date().orElse(mailed), outcome.clause());
    }

    private Assessment assess(String rule, Scope scope) {
        Outcome outcome = scope.run(rule);
        return new Assessment(
                rule, terms.label(), outcome.money().orElse(Money.ZERO), outcome.clause(), false, outcome.steps());
    }

    private Scope scope(LocalDate on) {
        return book.scope(Map.of(), values, on);
    }
}
