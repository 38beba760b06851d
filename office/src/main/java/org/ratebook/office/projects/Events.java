package org.ratebook.office.projects;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.quoting.Quoter;
import org.ratebook.office.platform.Words;

/** A project's events in the order that they were recorded, and what they add up to. */
public record Events(List<Event> all) {
    private static final Set<Event.Type> RECEIPTS =
            Set.of(Event.Type.PAID, Event.Type.PAYMENT_REVERSED, Event.Type.CHARGED_BACK, Event.Type.DEPOSIT_CREDITED);
    private static final Set<Event.Type> MILESTONES = Set.of(
            Event.Type.CONTRACTED, Event.Type.STARTED, Event.Type.COMPLETED, Event.Type.SETTLED, Event.Type.ENDED);

    /** The customer's money that is held and not yet applied. */
    public Money held() {
        return sum(event -> true, Event::held);
    }

    public Money charged() {
        return sum(event -> true, Event::charged);
    }

    public Money paid() {
        return paidBy(LocalDate.MAX);
    }

    /** What had been paid by a day. A payment that was later reversed never counts. */
    Money paidBy(LocalDate day) {
        return sum(
                event -> RECEIPTS.contains(event.kind())
                        && (event.held().signum() < 0 || !event.date().isAfter(day)),
                Event::held);
    }

    Money charged(Event.Type kind) {
        return sum(event -> event.kind() == kind, Event::charged);
    }

    List<Event> of(Event.Type kind) {
        return all.stream().filter(event -> event.kind() == kind).toList();
    }

    Optional<LocalDate> dayOf(Event.Type kind) {
        return of(kind).stream().map(Event::date).max(Comparator.naturalOrder());
    }

    /** The latest day on which the project moved on or was charged; nothing of the sort can be dated earlier. */
    Optional<LocalDate> lastMove() {
        return all.stream()
                .filter(event ->
                        MILESTONES.contains(event.kind()) || !event.charged().isZero())
                .map(Event::date)
                .max(Comparator.naturalOrder());
    }

    /** The story so far, as a {@link Quoter} takes it. */
    Map<String, String> history() {
        Map<String, String> history = new HashMap<>();
        Set<String> granted = new HashSet<>();
        for (Event event : all) {
            String step = event.step() + "-on";
            if (MILESTONES.contains(event.kind())) {
                history.put(Words.of(event.kind()) + "-on", event.date().toString());
            } else if (event.kind() == Event.Type.REVISED) {
                // What was approved was the earlier quote.
                history.keySet().removeAll(granted);
            } else if (event.kind() == Event.Type.DENIED) {
                history.remove(step);
            } else if (event.step() != null) {
                history.put(step, event.date().toString());
                if (event.kind() == Event.Type.GRANTED) {
                    granted.add(step);
                }
            }
        }
        List<@Nullable Long> reversed = new ArrayList<>();
        of(Event.Type.PAYMENT_REVERSED).forEach(event -> reversed.add(event.paymentId()));
        of(Event.Type.PAID).stream()
                .filter(event -> !reversed.contains(event.paymentId()))
                .map(Event::date)
                .min(Comparator.naturalOrder())
                .ifPresent(first -> history.put("paid-on", first.toString()));
        history.put("repaid", sum(event -> true, Event::repays).toString());
        return history;
    }

    private Money sum(Predicate<Event> counted, Function<Event, Money> amount) {
        return all.stream().filter(counted).map(amount).reduce(Money.ZERO, Money::plus);
    }
}
