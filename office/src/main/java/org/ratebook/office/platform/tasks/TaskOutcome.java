package org.ratebook.office.platform.tasks;

/** How a task ended: what to tell its user, and the page to take them to. */
public record TaskOutcome(String message, String href) {}
