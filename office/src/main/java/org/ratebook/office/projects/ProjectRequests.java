package org.ratebook.office.projects;

import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/** What staff send about a project, from a form or through the API. */
public final class ProjectRequests {
    private ProjectRequests() {}

    /** A milestone: the contract, the start of work or its completion. */
    public record MilestoneDate(LocalDate date, @Nullable String note) {}

    /** A new quote in place of the last, perhaps on another basis. */
    public record Revision(LocalDate date, String work, String address, Map<String, String> inputs) {}

    /** Actual costs, new recurring charges, or the costs of giving the facilities up. */
    public record Figures(
            LocalDate date,
            Map<String, String> inputs,
            @Nullable String note) {}

    /** Costs to invoice. The same {@code reference} is invoiced once. */
    public record Invoice(String reference, LocalDate date, Map<String, String> inputs) {}

    /** A step done, or a decision made. Only a decision can be {@code denied}, and it needs its reasons in the note. */
    public record StepTaken(
            String step,
            LocalDate date,
            boolean denied,
            @Nullable String note) {}

    /** A manager's decision to pay some of an advance back. The same {@code reference} is refunded once. */
    public record AdvanceRefund(String reference, LocalDate date, Money amount, String reason) {}

    /** A cancellation before completion. {@code kept} is for costs not yet invoiced, or a bond that is forfeit. */
    public record Abandonment(
            LocalDate date, String reason, @Nullable Money kept) {}

    /** A request to credit the design deposit of project {@code from} to a construction project. */
    public record DepositCredit(LocalDate date, long from) {}
}
