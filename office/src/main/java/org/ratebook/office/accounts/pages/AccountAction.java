package org.ratebook.office.accounts.pages;

import org.ratebook.office.platform.Permission;

/** A button in the account's header, shown to those who have the permission. */
public record AccountAction(String label, String href, Permission permission) {}
