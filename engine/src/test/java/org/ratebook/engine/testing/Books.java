package org.ratebook.engine.testing;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.ratebook.engine.Money;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.credit.CreditRecord;
import org.ratebook.engine.credit.DepositRules;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.formats.book.Shelf;

/** The shipped books, read once, and short ways to write dates and amounts. Dates without a year are in 2026. */
public final class Books {

    public static final String VICTORVILLE = "victorville-electric";
    public static final String VICTORVILLE_GAS = "victorville-gas";
    public static final String VERNON = "vernon-gas";
    public static final String NEEDLES = "needles-electric";
    public static final String ISLAND = "island-energy-gas";
    public static final String HOME = "residential";
    public static final String SHOP = "commercial";

    private static final Map<String, Book> READ = new ConcurrentHashMap<>();

    private Books() {}

    public static Book book(String id) {
        return READ.computeIfAbsent(id, Shelf.standard()::open);
    }

    public static RuleContext ask(String book, String customerClass, String on) {
        return RuleContext.of(book(book), customerClass, day(on));
    }

    public static LocalDate day(String text) {
        return LocalDate.parse(text.length() == "01-31".length() ? "2026-" + text : text);
    }

    public static Money money(String amount) {
        return Money.of(amount);
    }

    /** Inputs written as {@code a=1 b=2}. */
    public static Map<String, String> inputs(String pairs) {
        return Arrays.stream(Objects.requireNonNullElse(pairs, "").split(" "))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    public static List<String> amounts(List<Assessment> charges) {
        return charges.stream().map(charge -> charge.amount().toString()).toList();
    }

    public static List<String> clauses(List<Objection> objections) {
        return objections.stream().map(Objection::clause).toList();
    }

    /** The book's demands for a deposit that a record calls for, counting only the marks after a day. */
    public static List<DepositRules.TriggeredDemand> calls(RuleContext context, CreditRecord record, LocalDate since) {
        return context.terms().deposits().demands().keySet().stream()
                .flatMap(id -> DepositRules.call(context, record, id, since).stream())
                .toList();
    }
}
