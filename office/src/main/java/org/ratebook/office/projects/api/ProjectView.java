package org.ratebook.office.projects.api;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.quoting.ItemizedAmount;
import org.ratebook.engine.quoting.Quote;
import org.ratebook.office.projects.Project;
import org.ratebook.office.projects.ProjectEvent;
import org.ratebook.office.projects.ProjectEvents;
import org.ratebook.office.projects.ProjectSnapshot;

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
        @Nullable ItemizedAmount settlement,
        List<Objection> beforeConnection,
        List<ProjectEvent> events) {

    static ProjectView of(ProjectSnapshot snapshot, List<Objection> beforeConnection) {
        ProjectEvents events = snapshot.events();
        return new ProjectView(
                snapshot.project(),
                snapshot.answers(),
                snapshot.quote(),
                events.paid(),
                events.held(),
                events.charged(),
                snapshot.payable(),
                snapshot.refundable(),
                snapshot.isSettled() ? snapshot.settlement() : null,
                beforeConnection,
                events.all());
    }
}
