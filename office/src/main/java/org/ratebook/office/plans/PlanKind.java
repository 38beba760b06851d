package org.ratebook.office.plans;

/** What a plan was made for. */
public enum PlanKind {
    ARREARS("Payment plan"),
    /** What a budget billing settlement left unpaid. */
    OVERAGE("Plan for a budget billing overage"),
    /** Time that the book gives for an underbilling. The customer promised nothing, so it cannot be broken. */
    REPAYMENT("Repayment of a correction");

    private final String label;

    PlanKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
