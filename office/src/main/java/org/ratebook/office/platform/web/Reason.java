package org.ratebook.office.platform.web;

/** A form or request body that says only why: why something is cancelled, waived, withdrawn or ended. */
public record Reason(String reason) {}
