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
public record ProjectEvents(List<ProjectEvent> all) {
    private static final Set<ProjectEvent.Type> RECEIPTS = Set.of(
            ProjectEvent.Type.PAID,
            ProjectEvent.Type.PAYMENT_REVERSED,
            ProjectEvent.Type.CHARGED_BACK,
            ProjectEvent.Type.DEPOSIT_CREDITED);
    private static final Set<ProjectEvent.Type> MILESTONES = Set.of(
            ProjectEvent.Type.CONTRACTED,
            ProjectEvent.Type.STARTED,
            ProjectEvent.Type.COMPLETED,
            ProjectEvent.Type.SETTLED,
            ProjectEvent.Type.ENDED);

    /** The customer's money that is held and not yet applied. */
    public Money held() {
        return sum(event -> true, ProjectEvent::held);
    }

    public Money charged() {
        return sum(event -> true, ProjectEvent::charged);
    }

    public Money paid() {
        return paidBy(LocalDate.MAX);
    }

    /** What had been paid by a day. A payment that was later reversed never counts. */
    Money paidBy(LocalDate day) {
        return sum(
                event -> RECEIPTS.contains(event.kind())
                        && (event.held().signum() < 0 || !event.date().isAfter(day)),
                ProjectEvent::held);
    }

    Money charged(ProjectEvent.Type kind) {
        return sum(event -> event.kind() == kind, ProjectEvent::charged);
    }

    List<ProjectEvent> of(ProjectEvent.Type kind) {
        return all.stream().filter(event -> event.kind() == kind).toList();
    }

    Optional<LocalDate> dayOf(ProjectEvent.Type kind) {
        return of(kind).stream().map(ProjectEvent::date).max(Comparator.naturalOrder());
    }

    /** The day of the latest milestone or charge. No new milestone or charge can be dated earlier. */
    Optional<LocalDate> lastActivity() {
        return all.stream()
                .filter(event ->
                        MILESTONES.contains(event.kind()) || !event.charged().isZero())
                .map(ProjectEvent::date)
                .max(Comparator.naturalOrder());
    }

    /** The events as the inputs that a {@link Quoter} takes. */
    Map<String, String> history() {
        Map<String, String> history = new HashMap<>();
        Set<String> granted = new HashSet<>();
        for (ProjectEvent event : all) {
            String step = event.step() + "-on";
            if (MILESTONES.contains(event.kind())) {
                history.put(Words.of(event.kind()) + "-on", event.date().toString());
            } else if (event.kind() == ProjectEvent.Type.REVISED) {
                // The approvals applied to the earlier quote.
                history.keySet().removeAll(granted);
            } else if (event.kind() == ProjectEvent.Type.DENIED) {
                history.remove(step);
            } else if (event.step() != null) {
                history.put(step, event.date().toString());
                if (event.kind() == ProjectEvent.Type.GRANTED) {
                    granted.add(step);
                }
            }
        }
        List<@Nullable Long> reversed = new ArrayList<>();
        of(ProjectEvent.Type.PAYMENT_REVERSED).forEach(event -> reversed.add(event.paymentId()));
        of(ProjectEvent.Type.PAID).stream()
                .filter(event -> !reversed.contains(event.paymentId()))
                .map(ProjectEvent::date)
                .min(Comparator.naturalOrder())
                .ifPresent(first -> history.put("paid-on", first.toString()));
        history.put("repaid", sum(event -> true, ProjectEvent::repays).toString());
        return history;
    }

    private Money sum(Predicate<ProjectEvent> counted, Function<ProjectEvent, Money> amount) {
        return all.stream().filter(counted).map(amount).reduce(Money.ZERO, Money::plus);
    }
}
