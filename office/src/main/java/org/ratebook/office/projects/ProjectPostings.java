package org.ratebook.office.projects;

import org.ratebook.engine.billing.BillRules;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Kind;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.Posting;
import org.springframework.stereotype.Component;

/** Puts a project's events in the ledger. */
@Component
class ProjectPostings {
    /** Where customers' advances and bonds are held. */
    static final GlAccount HELD = GlAccount.ADVANCES.under("projects");

    private final Ledger ledger;

    ProjectPostings(Ledger ledger) {
        this.ledger = ledger;
    }

    /** The city can give each kind of work a code of its own, since some are contributions in aid and some are fees. */
    static GlAccount earned(Project project) {
        return GlAccount.CONTRIBUTIONS.under(project.book()).under(project.work());
    }

    static String key(Project project, String purpose) {
        return "project:" + project.id() + ":" + purpose;
    }

    boolean isPosted(Project project, String purpose) {
        return ledger.find(key(project, purpose)).isPresent();
    }

    /**
     * Posts what an event charges and what it takes from the money held; the customer's balance bears the difference.
     * Gives the event with its entry, or as it was if it moves no money.
     */
    Event post(Dossier dossier, Event event, String purpose, String description, String clause) {
        if (event.held().isZero() && event.charged().isZero()) {
            return event;
        }
        Project project = dossier.project();
        GlAccount earned =
                event.kind() == Event.Type.RECURRING_CHARGE ? GlAccount.FEES.under("facilities") : earned(project);
        Posting.Builder posting = Posting.of(
                        key(project, purpose),
                        Kind.PROJECT,
                        event.date(),
                        description + " (project " + project.id() + ")")
                .account(project.accountId())
                .clause(clause)
                .charge(earned, event.charged())
                .charge(HELD, event.held());
        // A builder may never get a bill for service, so the charge cannot wait for one to fall due with.
        if (event.charged().plus(event.held()).signum() > 0) {
            Inquiry inquiry = dossier.inquiry().on(event.date());
            posting.due(
                    inquiry.terms().billing() == null
                            ? event.date()
                            : BillRules.due(inquiry).day());
        }
        return event.by(ledger.post(posting.build()), null);
    }
}
