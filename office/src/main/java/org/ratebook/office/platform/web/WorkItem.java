package org.ratebook.office.platform.web;

import org.ratebook.office.platform.Permission;

/** Something waiting to be done, shown on the home page to those who may do it, unless its count is zero. */
public record WorkItem(long count, String label, String href, Tone tone, Permission permission) {}
