package org.ratebook.office.projects;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.quoting.Priced;
import org.ratebook.engine.quoting.Quote;

/**
 * A project as the API gives it.
 *
 * @param held the customer's money that is held and not yet applied
 * @param payable what can still be paid in advance
 * @param settlement null until it is settled
 * @param beforeConnection why a service cannot yet be connected through it
 */
record ProjectView(
        Project project,
        Map<String, String> inputs,
        Quote quote,
        Money paid,
        Money held,
        Money charged,
        Money payable,
        Money refundable,
        @Nullable Priced settlement,
        List<Objection> beforeConnection,
        List<Event> events) {

    static ProjectView of(Dossier dossier, List<Objection> beforeConnection) {
        Events events = dossier.events();
        return new ProjectView(
                dossier.project(),
                dossier.answers(),
                dossier.quote(),
                events.paid(),
                events.held(),
                events.charged(),
                dossier.payable(),
                dossier.refundable(),
                dossier.isSettled() ? dossier.settlement() : null,
                beforeConnection,
                events.all());
    }
}
