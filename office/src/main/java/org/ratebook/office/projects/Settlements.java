package org.ratebook.office.projects;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.engine.Money;
import org.ratebook.engine.decision.Verdict;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.quoting.ItemizedAmount;
import org.ratebook.engine.works.ProjectStep;
import org.ratebook.engine.works.WorkType;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.projects.rules.ProjectPostings;
import org.ratebook.office.projects.rules.QuoteAnswers;
import org.ratebook.office.projects.sql.ProjectStore;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Turns a project's costs into charges: invoices as they arise, the settlement, a cancellation, a refund. */
@Service
public class Settlements {
    private final ProjectStore store;
    private final ProjectPostings postings;
    private final ActingUser user;

    Settlements(ProjectStore store, ProjectPostings postings, ActingUser user) {
        this.store = store;
        this.postings = postings;
        this.user = user;
    }

    /** Charges costs to the account while the work goes on, where the book bills them as incurred. */
    @Transactional
    public ProjectSnapshot invoice(long id, ProjectRequests.Invoice invoice) {
        ProjectSnapshot snapshot = store.lock(id, invoice.date());
        String purpose = "invoice:" + invoice.reference();
        new MoneyChecks()
                .reference(invoice.reference())
                .require(
                        snapshot.basis() == WorkType.Basis.AS_INCURRED,
                        "",
                        "This kind of work is not invoiced as it goes.",
                        "Settle it when it is complete.")
                .refuseIfAny();
        Map<String, String> costs = QuoteAnswers.to(snapshot.questions().actualCosts(), invoice.inputs());
        ItemizedAmount priced = snapshot.quoter(Map.of()).invoice(costs);
        ProjectEvent event = ProjectEvent.of(invoice.date(), ProjectEvent.Type.INVOICED, priced.itemised())
                .moving(Money.ZERO, priced.total());
        new MoneyChecks().positive(priced.total()).refuseIfAny();
        return once(snapshot, event, purpose, priced.itemised(), priced.clause(), () -> {
            snapshot.require("invoice costs", ProjectStage.CONTRACTED, ProjectStage.STARTED, ProjectStage.COMPLETED);
            snapshot.requireInOrder();
        });
    }

    /** Fixes the final price and applies all that is held. The difference is charged or credited to the account. */
    @Transactional
    public ProjectSnapshot settle(long id, ProjectRequests.Figures actual) {
        ProjectSnapshot before = store.lock(id, actual.date());
        before.require("settle it", ProjectStage.COMPLETED);
        before.requireInOrder();
        new Verdict(before.objections(ProjectStep.Gate.SETTLEMENT)).require();
        Map<String, Input> questions = before.basis() == WorkType.Basis.AS_INCURRED
                ? Map.of()
                : before.questions().actualCosts();
        Map<String, String> costs = QuoteAnswers.to(questions, actual.inputs());
        store.setActuals(id, costs);
        ProjectSnapshot snapshot = store.read(id, actual.date());
        ItemizedAmount price = snapshot.settlement();
        Money rest = price.total().minus(snapshot.events().charged(ProjectEvent.Type.INVOICED));
        String detail = Stream.of(
                        "Final price " + price.total().display(),
                        QuoteAnswers.described(questions, costs),
                        actual.note())
                .filter(part -> part != null && !part.isEmpty())
                .collect(Collectors.joining(". "));
        ProjectEvent event = ProjectEvent.of(actual.date(), ProjectEvent.Type.SETTLED, detail)
                .moving(snapshot.events().held().negated(), rest);
        String description = "Settlement: " + snapshot.project().name();
        return store.add(
                id, postings.post(snapshot, event, "settlement", description, price.clause()), ProjectStage.SETTLED);
    }

    /** Cancels before completion. Application fees that were paid are kept, and the rest is credited to the account. */
    @Transactional
    public ProjectSnapshot cancel(long id, ProjectRequests.Abandonment request) {
        ProjectSnapshot snapshot = store.lock(id, request.date());
        snapshot.require("cancel it", ProjectStage.QUOTED, ProjectStage.CONTRACTED, ProjectStage.STARTED);
        snapshot.requireInOrder();
        Money costs = Objects.requireNonNullElse(request.kept(), Money.ZERO);
        new MoneyChecks().reason(request.reason()).notNegative("kept", costs).refuseIfAny();
        Money held = snapshot.events().held();
        if (!held.isZero() || !costs.isZero()) {
            user.require(Permission.APPROVE);
        }
        Money kept = snapshot.quote().beforeContract().min(held).plus(costs);
        ProjectEvent event = ProjectEvent.of(request.date(), ProjectEvent.Type.CANCELLED, request.reason())
                .moving(held.negated(), kept);
        String description = "Cancelled: " + snapshot.project().name();
        return store.add(
                id,
                postings.post(
                        snapshot,
                        event,
                        "cancellation",
                        description,
                        snapshot.work().clause()),
                ProjectStage.CANCELLED);
    }

    /** Credits the account with some of what the book marks refundable. */
    @Transactional
    public ProjectSnapshot refund(long id, ProjectRequests.AdvanceRefund refund) {
        ProjectSnapshot snapshot = store.lock(id, refund.date());
        new MoneyChecks()
                .reference(refund.reference())
                .positive(refund.amount())
                .reason(refund.reason())
                .refuseIfAny();
        ProjectEvent event = ProjectEvent.of(refund.date(), ProjectEvent.Type.REFUNDED, refund.reason())
                .moving(Money.ZERO, refund.amount().negated());
        return once(
                snapshot,
                event,
                "refund:" + refund.reference(),
                "Refund of an advance",
                snapshot.work().clause(),
                () -> {
                    snapshot.require("refund an advance", ProjectStage.SETTLED);
                    snapshot.requireInOrder();
                    new MoneyChecks()
                            .require(
                                    refund.amount().compareTo(snapshot.refundable()) <= 0,
                                    "amount",
                                    "Only " + snapshot.refundable().display() + " of this project can be refunded.",
                                    "Contributions that the book does not mark refundable are kept.")
                            .refuseIfAny();
                });
    }

    /**
     * Posts an event once. A repeat skips the checks, which it would now fail; the ledger refuses a repeat that
     * differs.
     */
    private ProjectSnapshot once(
            ProjectSnapshot snapshot,
            ProjectEvent event,
            String purpose,
            String description,
            String clause,
            Runnable checks) {
        boolean repeat = postings.isPosted(snapshot.project(), purpose);
        if (!repeat) {
            checks.run();
        }
        ProjectEvent posted = postings.post(snapshot, event, purpose, description, clause);
        return repeat ? snapshot : store.add(snapshot.project().id(), posted);
    }
}
