package org.ratebook.office.projects;

import java.time.LocalDate;
import java.util.Map;

/**
 * A request for a quote.
 *
 * @param account the account's number
 * @param inputs the answers that the kind of work asks for
 */
public record NewProject(
        String account, String book, String work, String address, LocalDate date, Map<String, String> inputs) {}
