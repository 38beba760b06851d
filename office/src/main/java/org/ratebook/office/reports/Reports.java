package org.ratebook.office.reports;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.files.ExportFile;

/** Finds and runs reports. */
public interface Reports {
    /** In order of title. */
    List<Report> all();

    default Report named(String name) {
        return all().stream()
                .filter(report -> report.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "There is no report called \"" + name + "\".",
                        all().stream().map(Report::name).collect(joining(", ", "Use one of: ", "."))));
    }

    ReportPage page(Report report, DateRange dates, Paging paging);

    /** Writes every row and no totals, so that another system can load the file as it is. */
    void write(Report report, DateRange dates, ExportFile out);
}
