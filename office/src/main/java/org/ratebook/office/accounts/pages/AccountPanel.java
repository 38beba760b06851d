package org.ratebook.office.accounts.pages;

import java.util.Map;

/** A card on the account's overview: a template and its parameters. */
public record AccountPanel(String template, Map<String, Object> model) {}
