package org.ratebook.office.demo;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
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
import org.ratebook.office.platform.demo.DemoStep;
import org.ratebook.office.platform.files.Imports;
import org.ratebook.office.platform.settings.Settings;
import org.ratebook.office.tariffs.RateFactor;
import org.ratebook.office.tariffs.RateFactors;
import org.ratebook.office.tariffs.TariffCatalog;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Imports the town's services and sample values, as a utility would from its old system, and lists them for the other
 * steps.
 */
@Component
@Order(0)
class DemoTown implements DemoStep {
    private static final int MONTHS_OF_VALUES_AHEAD = 3;
    private static final String COLUMNS =
            "account,name,class,book,schedule,meter,cycle,start,reading,address,mailing-address";

    private final Imports imports;
    private final TariffLibrary library;
    private final RateFactors factors;
    private final Settings settings;
    private final InventedNames names = new InventedNames();
    private final List<DemoService> sites = new ArrayList<>();

    DemoTown(Imports imports, TariffLibrary library, RateFactors factors, Settings settings) {
        this.imports = imports;
        this.library = library;
        this.factors = factors;
        this.settings = settings;
    }

    private record Sample(String book, String name, BigDecimal value, BigDecimal winterRise) {}

    @Override
    public void setUp(LocalDate start, LocalDate today) {
        names.nameTheOffice(settings);
        TariffCatalog catalog = library.catalog();
        DemoResources.rows(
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

    List<DemoService> sites() {
        return sites;
    }

    InventedNames names() {
        return names;
    }

    /** The homes of a cycle that pay promptly, from which a step can pick its examples. */
    List<DemoService> homes(int cycle) {
        return sites.stream()
                .filter(site -> site.cycle == cycle
                        && site.habit == PaymentHabit.PROMPT
                        && site.group.accountClass() == AccountClass.RESIDENTIAL)
                .toList();
    }

    private void supply(Sample sample, Book book, LocalDate first, LocalDate today) {
        boolean monthly = Objects.requireNonNull(book.values().get(sample.name()), sample.name())
                        .holds()
                == ValueSpec.Holds.CALENDAR_MONTH;
        first.datesUntil(monthly ? today.plusMonths(MONTHS_OF_VALUES_AHEAD) : first.plusDays(1), Period.ofMonths(1))
                .forEach(month -> {
                    BigDecimal rise = sample.winterRise()
                            .multiply(BigDecimal.valueOf(DemoService.coldness(month), 2))
                            .setScale(sample.value().scale(), RoundingMode.HALF_UP);
                    factors.set(new RateFactor(
                            sample.book(), sample.name(), month, sample.value().add(rise)));
                });
    }

    private void populate(LocalDate start) {
        sites.clear();
        int rowAbove = 0;
        for (ServiceGroup group : ServiceGroup.all()) {
            int row = sites.size();
            for (int i = 0; i < group.count(); i++) {
                int number = sites.size();
                int holder = group.joins() ? rowAbove + i : number;
                int cycle = DemoCycles.READ_DAYS.get(holder % DemoCycles.READ_DAYS.size());
                DemoService site = new DemoService(
                        number,
                        group,
                        Integer.toString(10_001 + holder),
                        names.address(holder),
                        cycle,
                        DemoCycles.firstRead(cycle, start));
                site.habit = group.joins() ? PaymentHabit.SCRIPTED : habit(i);
                sites.add(site);
            }
            rowAbove = row;
        }
    }

    /** Every group of a dozen or more services has one of each habit. */
    private static PaymentHabit habit(int placeInGroup) {
        return switch (placeInGroup % 23) {
            case 5 -> PaymentHabit.STOPPED;
            case 7, 18 -> PaymentHabit.LATE;
            case 10 -> PaymentHabit.PARTIAL;
            default -> PaymentHabit.PROMPT;
        };
    }

    private void importServices() {
        List<String> inputs = sites.stream()
                .flatMap(site -> site.group.inputs().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        Map<String, String> holders = new HashMap<>();
        StringWriter text = new StringWriter();
        CsvOutput csv = new CsvOutput(text);
        csv.row(Stream.concat(Stream.of(COLUMNS.split(",", -1)), inputs.stream())
                .toList());
        for (DemoService site : sites) {
            ServiceGroup group = site.group;
            List<Object> row = new ArrayList<>(List.of(
                    site.account,
                    holders.computeIfAbsent(site.account, first -> name(site)),
                    group.accountClass(),
                    group.book(),
                    group.schedule(),
                    site.meter,
                    site.cycle,
                    site.readOn(),
                    site.hasRegister() ? site.readingOn(site.readOn()) : "",
                    site.address,
                    names.mailingAddress(site.address)));
            inputs.forEach(input -> row.add(group.inputs().getOrDefault(input, "")));
            csv.row(row);
        }
        csv.flush();
        DemoResources.withFile("demo-services-", ".csv", text.toString(), file -> imports.load("services", file));
    }

    private String name(DemoService site) {
        return switch (site.group.who()) {
            case "person" -> names.person(site.number);
            case "business" -> names.business(site.number);
            default -> site.group.who();
        };
    }
}
