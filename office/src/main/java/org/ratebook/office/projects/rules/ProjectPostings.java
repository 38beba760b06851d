package org.ratebook.office.projects.rules;

import org.ratebook.engine.billing.BillRules;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.Posting;
import org.ratebook.office.projects.Project;
import org.ratebook.office.projects.ProjectEvent;
import org.ratebook.office.projects.ProjectSnapshot;
import org.springframework.stereotype.Component;

/** Puts a project's events in the ledger. */
@Component
public record ProjectPostings(Ledger ledger) {
    /** Where customers' advances and bonds are held. */
    public static final GlAccount HELD = GlAccount.ADVANCES.under("projects");

    /** The city can give each kind of work a code of its own, since some are contributions in aid and some are fees. */
    public static GlAccount earned(Project project) {
        return GlAccount.CONTRIBUTIONS.under(project.book()).under(project.work());
    }

    public static String key(Project project, String purpose) {
        return "project:" + project.id() + ":" + purpose;
    }

    public boolean isPosted(Project project, String purpose) {
        return ledger.find(key(project, purpose)).isPresent();
    }

    /**
     * Posts what an event charges and what it takes from the money held; the customer's balance bears the difference.
     * Gives the event with its entry, or as it was if it moves no money.
     */
    public ProjectEvent post(
            ProjectSnapshot snapshot, ProjectEvent event, String purpose, String description, String clause) {
        if (event.held().isZero() && event.charged().isZero()) {
            return event;
        }
        Project project = snapshot.project();
        GlAccount earned = event.kind() == ProjectEvent.Type.RECURRING_CHARGE
                ? GlAccount.FEES.under("facilities")
                : earned(project);
        Posting.Builder posting = Posting.of(
                        key(project, purpose),
                        EntryKind.PROJECT,
                        event.date(),
                        description + " (project " + project.id() + ")")
                .account(project.accountId())
                .clause(clause)
                .charge(earned, event.charged())
                .charge(HELD, event.held());
        // A builder may never get a bill for service, so the charge cannot wait for one to fall due with.
        if (event.charged().plus(event.held()).signum() > 0) {
            RuleContext context = snapshot.context().on(event.date());
            posting.due(
                    context.terms().billing() == null
                            ? event.date()
                            : BillRules.due(context).day());
        }
        return event.by(ledger.post(posting.build()), null);
    }
}
