package org.ratebook.engine.examples;

import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.Example;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.quoting.Quote;
import org.ratebook.engine.quoting.Quoter;

/** Runs a book's worked examples of quotes. */
final class WorkedQuotes {
    private final StringJoiner differences = new StringJoiner("; ");

    private WorkedQuotes() {}

    /** How the book's answer differs from the example's; empty when they agree. */
    static Optional<String> disagreement(Book book, Example.OfQuote example) {
        LocalDate on = Objects.requireNonNullElse(example.on(), LocalDate.MAX);
        RuleContext context = RuleContext.of(book, example.set().getOrDefault("class", ""), on)
                .withInputs(example.set());
        WorkedQuotes worked = new WorkedQuotes();
        worked.compareAll(example, new Quoter(context, example.work()));
        return Optional.of(worked.differences.toString()).filter(text -> !text.isEmpty());
    }

    private void compareAll(Example.OfQuote example, Quoter quoter) {
        Quote quote = quoter.quote();
        compare("the total", example.total(), quote::total);
        compare("the failed tests", example.fails(), quote::failed);
        compare(
                "the lines",
                example.lines().isEmpty() ? null : example.lines(),
                () -> quote.lines().stream().map(Quote.Line::amount).toList());
        compare("before work", example.beforeWork(), quote::beforeWork);
        compare(
                "the settlement",
                example.settled(),
                () -> quoter.settle(example.actual(), Money.ZERO).total());
        compare(
                "the invoice",
                example.invoiced(),
                () -> quoter.invoice(example.actual()).total());
        compare("the ending", example.ending(), () -> quoter.ending().total());
        compare(
                "credit until",
                example.creditUntil(),
                () -> quoter.creditUntil().orElse(null));
        compare(
                "the recurring charges",
                example.recurring().isEmpty() ? null : example.recurring(),
                () -> IntStream.rangeClosed(1, example.recurring().size())
                        .mapToObj(number -> quoter.recurring(number)
                                .map(Quote.RecurringCharge::amount)
                                .orElse(Money.ZERO))
                        .toList());
        example.steps()
                .forEach((id, expected) -> compare(
                        "the step " + id,
                        expected,
                        () -> quote.steps().stream()
                                .filter(step -> step.id().equals(id))
                                .map(step -> Objects.toString(step.deadline(), "applies"))
                                .findFirst()
                                .orElse("none")));
    }

    private void compare(String what, @Nullable Object expected, Supplier<@Nullable Object> found) {
        if (expected != null && !expected.equals(found.get())) {
            differences.add("expected %s %s, but the book gives %s".formatted(what, expected, found.get()));
        }
    }
}
