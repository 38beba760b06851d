package org.ratebook.office.demo;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.formula.ValueSpec;
import org.ratebook.formats.table.CsvOutput;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.library.Catalog;
import org.ratebook.office.library.Library;
import org.ratebook.office.library.SuppliedValue;
import org.ratebook.office.library.Values;
import org.ratebook.office.platform.demo.DemoStep;
import org.ratebook.office.platform.settings.Settings;
import org.ratebook.office.platform.transfer.Imports;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Brings the town's services and sample values in, as a utility would from its old system, and knows who is who. */
@Component
@Order(0)
class DemoTown implements DemoStep {
    private static final int MONTHS_OF_VALUES_AHEAD = 3;

    private final Imports imports;
    private final Library library;
    private final Values values;
    private final Settings settings;
    private final InventedNames names = new InventedNames();
    private final List<Site> sites = new ArrayList<>();

    DemoTown(Imports imports, Library library, Values values, Settings settings) {
        this.imports = imports;
        this.library = library;
        this.values = values;
        this.settings = settings;
    }

    private record Sample(String book, String name, BigDecimal value, BigDecimal winterRise) {}

    @Override
    public void setUp(LocalDate start, LocalDate today) {
        names.nameTheOffice(settings);
        Catalog catalog = library.catalog();
        Resources.rows(
                        "values.csv",
                        row -> new Sample(
                                row.text("book"), row.text("name"), row.decimal("value"), row.decimal("winter-rise")))
                .forEach(sample -> supply(
                        sample,
                        catalog.book(sample.book()),
                        start.withDayOfMonth(1).minusMonths(1),
                        today));
        populate(start);
        importServices();
    }

    List<Site> sites() {
        return sites;
    }

    InventedNames names() {
        return names;
    }

    /** The homes of a cycle that pay promptly, from which a step can cast its story. */
    List<Site> homes(int cycle) {
        return sites.stream()
                .filter(site -> site.cycle == cycle
                        && site.habit == Habit.PROMPT
                        && site.kind.accountClass() == AccountClass.RESIDENTIAL)
                .toList();
    }

    private void supply(Sample sample, Book book, LocalDate first, LocalDate today) {
        boolean monthly = Objects.requireNonNull(book.values().get(sample.name()), sample.name())
                        .holds()
                == ValueSpec.Holds.CALENDAR_MONTH;
        first.datesUntil(monthly ? today.plusMonths(MONTHS_OF_VALUES_AHEAD) : first.plusDays(1), Period.ofMonths(1))
                .forEach(month -> {
                    BigDecimal rise = sample.winterRise()
                            .multiply(BigDecimal.valueOf(Site.coldness(month), 2))
                            .setScale(sample.value().scale(), RoundingMode.HALF_UP);
                    values.set(new SuppliedValue(
                            sample.book(), sample.name(), month, sample.value().add(rise)));
                });
    }

    private void populate(LocalDate start) {
        sites.clear();
        int rowAbove = 0;
        for (Kind kind : Kind.all()) {
            int row = sites.size();
            for (int i = 0; i < kind.count(); i++) {
                int number = sites.size();
                int holder = kind.joins() ? rowAbove + i : number;
                int cycle = Cycles.READ_DAYS.get(holder % Cycles.READ_DAYS.size());
                Site site = new Site(
                        number,
                        kind,
                        Integer.toString(10_001 + holder),
                        names.address(holder),
                        cycle,
                        Cycles.firstRead(cycle, start));
                site.habit = kind.joins() ? Habit.SCRIPTED : habit(i);
                sites.add(site);
            }
            rowAbove = row;
        }
    }

    /** Every kind that has a dozen services has one of each habit. */
    private static Habit habit(int placeInKind) {
        return switch (placeInKind % 23) {
            case 5 -> Habit.STOPPED;
            case 7, 18 -> Habit.LATE;
            case 10 -> Habit.PARTIAL;
            default -> Habit.PROMPT;
        };
    }

    private void importServices() {
        List<String> inputs = sites.stream()
                .flatMap(site -> site.kind.inputs().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        Map<String, String> holders = new HashMap<>();
        StringWriter text = new StringWriter();
        CsvOutput csv = new CsvOutput(text);
        csv.row(Stream.concat(
                        Stream.of(
                                "account",
                                "name",
                                "class",
                                "book",
                                "schedule",
                                "meter",
                                "cycle",
                                "start",
                                "reading",
                                "address",
                                "mailing-address"),
                        inputs.stream())
                .toList());
        for (Site site : sites) {
            Kind kind = site.kind;
            List<Object> row = new ArrayList<>(List.of(
                    site.account,
                    holders.computeIfAbsent(site.account, first -> name(site)),
                    kind.accountClass(),
                    kind.book(),
                    kind.schedule(),
                    site.meter,
                    site.cycle,
                    site.readOn(),
                    site.hasRegister() ? site.readingOn(site.readOn()) : "",
                    site.address,
                    names.mailingAddress(site.address)));
            inputs.forEach(input -> row.add(kind.inputs().getOrDefault(input, "")));
            csv.row(row);
        }
        csv.flush();
        try {
            Path file = Files.writeString(Files.createTempFile("demo-services-", ".csv"), text.toString());
            try {
                imports.load("services", file);
            } finally {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private String name(Site site) {
        return switch (site.kind.who()) {
            case "person" -> names.person(site.number);
            case "business" -> names.business(site.number);
            default -> site.kind.who();
        };
    }
}
