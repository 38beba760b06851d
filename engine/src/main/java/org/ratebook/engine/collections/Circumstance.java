package org.ratebook.engine.collections;

/** A circumstance of a service's occupants that affects shut-off. Formulas use its name in kebab case. */
public enum Circumstance {
    OVER_65,
    DEPENDENT_ADULT,
    DISABLED,
    ILL,
    /** A physician has certified that a shut-off would endanger someone who lives there. */
    MEDICAL_CERTIFICATE,
    LIFE_SUPPORT,
    UNABLE_TO_PAY,
    /** The customer is willing to pay by installments, whether or not a plan has been signed. */
    ACCEPTS_INSTALLMENTS,
    /** The customer has named someone to be told before a shut-off. */
    THIRD_PARTY,
    /** People live there as tenants, on their landlord's account. */
    TENANTS,
    /** Several users are served through the one meter. */
    MASTER_METER
}
