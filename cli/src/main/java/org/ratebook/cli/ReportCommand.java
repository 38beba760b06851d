package org.ratebook.cli;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.cli.options.DatabaseOptions;
import org.ratebook.office.Office;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.files.Exports;
import org.ratebook.office.reports.DateRange;
import org.ratebook.office.reports.Report;
import org.ratebook.office.reports.Reports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "report", description = "Write a financial report as CSV.")
final class ReportCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Mixin
    DatabaseOptions database;

    @Parameters(
            paramLabel = "NAME",
            description = "aging, journal, revenue, trial-balance and others; an unknown name lists them all.")
    String name;

    @Option(
            names = "--from",
            paramLabel = "DATE",
            description = "The first day (default: the first of the last day's month).")
    @Nullable
    LocalDate from;

    @Option(
            names = "--to",
            paramLabel = "DATE",
            description = "The last day, or the day of a balance (default: today).")
    @Nullable
    LocalDate to;

    @Override
    public void run() {
        try (Office office = database.open()) {
            Reports reports = office.get(Reports.class);
            Report report = reports.named(name);
            DateRange dates = DateRange.orMonthToDate(
                    from, to, office.get(OfficeClock.class).today());
            office.get(Exports.class)
                    .write(
                            out -> reports.write(report, dates, out),
                            spec.commandLine().getOut());
        }
    }
}
