package org.ratebook.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ratebook.cli.options.DatabaseOptions;
import org.ratebook.cli.output.ProgressPrinter;
import org.ratebook.cli.output.Warnings;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.Office;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.billing.BillRunResult;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.billing.BillingBacklog;
import org.ratebook.office.billing.UnbilledService;
import org.ratebook.office.billing.files.BillPdfs;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "bill-run",
        description = "Bill every period that ended by a day. It is safe to repeat, and to run twice at once.")
final class BillRunCommand implements Runnable {
    private static final int REASONS_SHOWN = 20;

    @Spec
    CommandSpec spec;

    @Mixin
    DatabaseOptions database;

    @Option(names = "--on", required = true, paramLabel = "DATE", description = "The day that the bills are presented.")
    LocalDate on;

    @Option(names = "--cycle", paramLabel = "N", description = "Only this cycle. Default: all.")
    @Nullable
    Integer cycle;

    @Option(names = "--preview", description = "Show the totals and held services, and issue nothing.")
    boolean preview;

    @Option(names = "--print", paramLabel = "FILE", description = "Also write the run's paper bills to this PDF file.")
    @Nullable
    Path printFile;

    @Override
    public void run() {
        if (preview && printFile != null) {
            throw new Refusal("A preview has no bills to print.", "Give --preview or --print, not both.");
        }
        var request = new BillRunRequest(on, cycle);
        var warnings = new Warnings(spec);
        var progress = new ProgressPrinter(spec.commandLine().getErr());
        try (Office office = database.open()) {
            BillingBacklog backlog = office.get(BillingBacklog.class);
            backlog.missingValues(request).forEach(missing -> warnings.accept(missing + "."));
            BillRuns runs = office.get(BillRuns.class);
            BillRunResult result = preview ? runs.preview(request, progress) : runs.issue(request, progress);
            Paged<UnbilledService> held = backlog.setAside(result.runId(), preview, Paging.first(REASONS_SHOWN));
            held.items()
                    .forEach(service -> warnings.accept("account %s is not billed from %s: %s"
                            .formatted(service.account(), service.since(), service.reason())));
            if (held.more()) {
                warnings.accept("the page \"Not billed\" lists the others.");
            }
            if (preview) {
                result.warnings().forEach(warning -> warnings.accept(warning.toString()));
            }
            show(result);
            if (printFile != null) {
                print(office.get(BillPdfs.class), result.runId(), printFile);
            }
        }
    }

    private void show(BillRunResult result) {
        PrintWriter out = spec.commandLine().getOut();
        result.schedules()
                .forEach(total -> out.printf(
                        Locale.US,
                        "%-42s %,9d %18s%n",
                        total.book() + " " + total.schedule(),
                        total.periods(),
                        total.total().display()));
        out.println(result.describe(preview ? "Would issue" : "Issued"));
    }

    /** Writes to a temporary file and renames it, so that a failure leaves no partial PDF. */
    private void print(BillPdfs printer, long runId, Path file) {
        List<Long> bills = printer.printedBills(runId);
        if (bills.isEmpty()) {
            new Warnings(spec).accept("the run has no paper bills, so " + file + " is not written.");
            return;
        }
        Path unfinished = Path.of(file + ".part");
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(unfinished))) {
                printer.print(bills, out);
            }
            Files.move(unfinished, file, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException failure) {
            throw new Refusal(new Problem(
                    file.toString(),
                    "the bills are issued, but this file cannot be written",
                    "Check its folder, and run the same command again."));
        }
        spec.commandLine().getOut().println("Wrote the paper bills to " + file + ".");
    }
}
