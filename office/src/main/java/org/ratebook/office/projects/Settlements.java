package org.ratebook.office.projects;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.engine.Money;
import org.ratebook.engine.decision.Verdict;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.quoting.Priced;
import org.ratebook.engine.works.Step;
import org.ratebook.engine.works.Work;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.Permission;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Turns a project's costs into charges: invoices as they arise, the settlement, a cancellation, a refund. */
@Service
public class Settlements {
    private final ProjectRecords records;
    private final ProjectPostings postings;
    private final ActingUser user;

    Settlements(ProjectRecords records, ProjectPostings postings, ActingUser user) {
        this.records = records;
        this.postings = postings;
        this.user = user;
    }

    /** Charges costs to the account while the work goes on, where the book bills them as incurred. */
    @Transactional
    public Dossier invoice(long id, Requests.Invoice invoice) {
        Dossier dossier = records.lock(id, invoice.date());
        String purpose = "invoice:" + invoice.reference();
        new MoneyChecks()
                .reference(invoice.reference())
                .require(
                        dossier.basis() == Work.Basis.AS_INCURRED,
                        "",
                        "This kind of work is not invoiced as it goes.",
                        "Settle it when it is complete.")
                .refuseIfAny();
        Map<String, String> costs = Answers.to(dossier.questions().actualCosts(), invoice.inputs());
        Priced priced = dossier.quoter(Map.of()).invoice(costs);
        Event event =
                Event.of(invoice.date(), Event.Type.INVOICED, priced.itemised()).moving(Money.ZERO, priced.total());
        new MoneyChecks().positive(priced.total()).refuseIfAny();
        return once(dossier, event, purpose, priced.itemised(), priced.clause(), () -> {
            dossier.require("invoice costs", Stage.CONTRACTED, Stage.STARTED, Stage.COMPLETED);
            dossier.requireInOrder();
        });
    }

    /** Fixes the final price and applies all that is held. The account is charged the rest, or credited what is over. */
    @Transactional
    public Dossier settle(long id, Requests.Figures actual) {
        Dossier before = records.lock(id, actual.date());
        before.require("settle it", Stage.COMPLETED);
        before.requireInOrder();
        new Verdict(before.objections(Step.Gate.SETTLEMENT)).require();
        Map<String, Input> questions = before.basis() == Work.Basis.AS_INCURRED
                ? Map.of()
                : before.questions().actualCosts();
        Map<String, String> costs = Answers.to(questions, actual.inputs());
        records.setActuals(id, costs);
        Dossier dossier = records.read(id, actual.date());
        Priced price = dossier.settlement();
        Money rest = price.total().minus(dossier.events().charged(Event.Type.INVOICED));
        String detail = Stream.of(
                        "Final price " + price.total().display(), Answers.described(questions, costs), actual.note())
                .filter(part -> part != null && !part.isEmpty())
                .collect(Collectors.joining(". "));
        Event event = Event.of(actual.date(), Event.Type.SETTLED, detail)
                .moving(dossier.events().held().negated(), rest);
        String description = "Settlement: " + dossier.project().name();
        return records.add(id, postings.post(dossier, event, "settlement", description, price.clause()), Stage.SETTLED);
    }

    /** Gives up before completion. Application fees that were paid are kept, and the rest is credited to the account. */
    @Transactional
    public Dossier cancel(long id, Requests.Abandonment request) {
        Dossier dossier = records.lock(id, request.date());
        dossier.require("cancel it", Stage.QUOTED, Stage.CONTRACTED, Stage.STARTED);
        dossier.requireInOrder();
        Money costs = Objects.requireNonNullElse(request.kept(), Money.ZERO);
        new MoneyChecks().reason(request.reason()).notNegative("kept", costs).refuseIfAny();
        Money held = dossier.events().held();
        if (!held.isZero() || !costs.isZero()) {
            user.require(Permission.APPROVE);
        }
        Money kept = dossier.quote().beforeContract().min(held).plus(costs);
        Event event =
                Event.of(request.date(), Event.Type.CANCELLED, request.reason()).moving(held.negated(), kept);
        String description = "Cancelled: " + dossier.project().name();
        return records.add(
                id,
                postings.post(
                        dossier,
                        event,
                        "cancellation",
                        description,
                        dossier.work().clause()),
                Stage.CANCELLED);
    }

    /** Credits the account with some of what the book marks refundable. */
    @Transactional
    Dossier refund(long id, Requests.AdvanceRefund refund) {
        Dossier dossier = records.lock(id, refund.date());
        new MoneyChecks()
                .reference(refund.reference())
                .positive(refund.amount())
                .reason(refund.reason())
                .refuseIfAny();
        Event event = Event.of(refund.date(), Event.Type.REFUNDED, refund.reason())
                .moving(Money.ZERO, refund.amount().negated());
        return once(
                dossier,
                event,
                "refund:" + refund.reference(),
                "Refund of an advance",
                dossier.work().clause(),
                () -> {
                    dossier.require("refund an advance", Stage.SETTLED);
                    dossier.requireInOrder();
                    new MoneyChecks()
                            .require(
                                    refund.amount().compareTo(dossier.refundable()) <= 0,
                                    "amount",
                                    "Only " + dossier.refundable().display() + " of this project can be refunded.",
                                    "Contributions that the book does not mark refundable are kept.")
                            .refuseIfAny();
                });
    }

    /** A repeat skips the checks, which it would now fail; the ledger still refuses one that differs. */
    private Dossier once(
            Dossier dossier, Event event, String purpose, String description, String clause, Runnable checks) {
        boolean repeat = postings.isPosted(dossier.project(), purpose);
        if (!repeat) {
            checks.run();
        }
        Event posted = postings.post(dossier, event, purpose, description, clause);
        return repeat ? dossier : records.add(dossier.project().id(), posted);
    }
}
