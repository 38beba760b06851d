package org.ratebook.office.plans;

/** Why a plan or budget billing is ended. */
record EndingReason(String reason) {}
