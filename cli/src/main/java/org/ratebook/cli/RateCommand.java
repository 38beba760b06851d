package org.ratebook.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.cli.options.InputOptions;
import org.ratebook.cli.options.MeterFileOptions;
import org.ratebook.cli.output.BillPrinter;
import org.ratebook.cli.output.TableFormat;
import org.ratebook.cli.output.Warnings;
import org.ratebook.engine.Names;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.rating.BillingPeriod;
import org.ratebook.engine.rating.PeriodRates;
import org.ratebook.engine.rating.RatedBill;
import org.ratebook.engine.rating.Rater;
import org.ratebook.engine.rating.ScheduleNeeds;
import org.ratebook.engine.usage.Series;
import org.ratebook.engine.usage.Usage;
import org.ratebook.formats.book.Shelf;
import org.ratebook.formats.usage.MeterData;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prices one period of one service, with no database. */
@Command(name = "rate", description = "Price one period under a book's schedule.", sortOptions = false)
final class RateCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Option(names = "--book", required = true, paramLabel = "BOOK", description = "A shipped book's id, or a folder.")
    String bookName;

    @Option(names = "--schedule", required = true, paramLabel = "ID", description = "'ratebook books' lists them.")
    String schedule;

    @Option(names = "--from", required = true, paramLabel = "DATE", description = "The first day.")
    LocalDate from;

    @Option(names = "--to", required = true, paramLabel = "DATE", description = "The day after the last.")
    LocalDate to;

    @Option(names = "--usage", paramLabel = "FILE", description = "Interval readings: Green Button, CMEP, CSV or xlsx.")
    @Nullable
    Path usageFile;

    @Mixin
    InputOptions given;

    @Option(names = "--opening", description = "This is the service's first bill.")
    boolean opening;

    @Option(names = "--closing", description = "This is the service's last bill.")
    boolean closing;

    @Option(names = "--rates-as-of", paramLabel = "DATE", description = "Use the rates in force on this date.")
    @Nullable
    LocalDate ratesAsOf;

    @Option(names = "--explain", description = "Show the steps behind each line.")
    boolean explain;

    @Option(names = "--format", paramLabel = "text|json|csv", description = "How to print the bill.")
    TableFormat format = TableFormat.TEXT;

    @Option(names = "--meter", paramLabel = "ID", description = "The meter to bill, where the usage has several.")
    @Nullable
    String meter;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The zone of times with no offset (default: the book's).")
    @Nullable
    ZoneId zone;

    @Mixin
    MeterFileOptions reading;

    private final List<String> warnings = new ArrayList<>();

    @Override
    public void run() {
        Book book = Shelf.standard().open(bookName);
        BillingPeriod period = new BillingPeriod(from, to, opening, closing);
        Map<String, String> inputs = given.inputs();
        PeriodRates rates = Rater.prepare(book, schedule, period, inputs, given.values(book, warnings::add), ratesAsOf);
        warnOfUnused(inputs.keySet(), ScheduleNeeds.of(book, schedule));
        RatedBill bill = usageFile == null ? rates.rate(Usage.NONE) : rate(rates, usageFile, book);
        warnings.addAll(bill.warnings());

        PrintWriter out = spec.commandLine().getOut();
        BillPrinter printer = new BillPrinter(book, schedule, period, ratesAsOf, bill);
        switch (format) {
            case TEXT -> printer.text(out, explain);
            case JSON -> printer.json(out, warnings);
            case CSV -> printer.csv(out, explain);
        }
        out.flush();
        warnings.forEach(new Warnings(spec));
    }

    private RatedBill rate(PeriodRates rates, Path file, Book book) {
        MeterData data = reading.read(file, Objects.requireNonNullElse(zone, book.zone()));
        warnings.addAll(data.warnings());
        List<String> meters =
                data.series().stream().map(Series::meter).distinct().toList();
        List<Series> chosen = data.series().stream()
                .filter(series -> meter == null || series.meter().equals(meter))
                .toList();
        try {
            if (meter != null && chosen.isEmpty()) {
                throw new Refusal("it has no meter '" + meter + "'", Names.suggest(meter, meters));
            }
            return rates.rate(Usage.of(chosen));
        } catch (Refusal refusal) {
            boolean several = meter == null && meters.size() > 1;
            Problem choose = new Problem("", "it holds several meters", "Name the one to bill with --meter.");
            throw new Refusal(Stream.concat(
                                    refusal.problems().stream(),
                                    Stream.of(choose).filter(problem -> several))
                            .toList())
                    .placed(file.toString());
        }
    }

    private void warnOfUnused(Set<String> names, ScheduleNeeds needs) {
        names.stream()
                .filter(name -> Stream.of(needs.inputs(), needs.values(), needs.registers())
                        .noneMatch(used -> used.containsKey(name)))
                .forEach(name -> warnings.add("The schedule '" + schedule + "' does not use " + name + "."));
    }
}
