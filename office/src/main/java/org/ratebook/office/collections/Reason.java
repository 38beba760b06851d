package org.ratebook.office.collections;

/** Why staff did something that needs a reason on record. */
record Reason(String reason) {}
