package org.ratebook.office.plans;

/** What a plan was made for. */
public enum PlanKind {
    ARREARS("Payment plan"),
    /** What a budget billing settlement left unpaid. */
    OVERAGE("Plan for a budget billing overage"),
    /**
     * The time that the book allows to repay an underbilling. The customer promised nothing, so the plan cannot be
     * broken.
     */
    REPAYMENT("Repayment of a correction");

    private final String label;

    PlanKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
