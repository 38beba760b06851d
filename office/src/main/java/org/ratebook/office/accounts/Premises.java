package org.ratebook.office.accounts;

/** A place that is served. It outlives its customers. The address is empty when the old system gave none. */
public record Premises(long id, String address) {}
