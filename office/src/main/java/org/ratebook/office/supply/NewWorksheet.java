package org.ratebook.office.supply;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.terms.WorksheetTerms;

/** The figures for a worksheet, by the book's input names, and the day on which its value is to take effect. */
public record NewWorksheet(
        String book, String kind, LocalDate effective, List<WorksheetTerms.Line> lines, Map<String, String> figures) {}
