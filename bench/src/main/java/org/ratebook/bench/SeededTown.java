package org.ratebook.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ratebook.engine.usage.Flow;
import org.ratebook.engine.usage.Series;
import org.ratebook.office.Office;
import org.ratebook.office.metering.Intervals;
import org.ratebook.office.platform.transfer.Imports;

/** Builds a town of any size through the office's own imports, with its use ready to bill. The seed is fixed. */
final class SeededTown {
    static final LocalDate FROM = LocalDate.of(2024, 7, 1);
    static final LocalDate BILLED_ON = FROM.plusMonths(1).plusDays(27);
    static final String ONE_BOOK = "victorville-electric";

    private static final List<String> REGISTER_KINDS = List.of(
            "residential,needles-electric,rate-one",
            "commercial,victorville-electric,small",
            "residential,island-energy-gas,gs-2",
            "commercial,vernon-gas,g-2");
    private static final List<String> SYLLABLES = List.of(
            "ba", "cor", "del", "fa", "gan", "hol", "ki", "lo", "mar", "nu", "pe", "ros", "san", "ti", "vel", "wyn",
            "zo");
    private static final String VALUES = """
            book,name,from,value
            needles-electric,rate-one.customer-charge,2024-07-01,30
            needles-electric,rate-one.energy-price,2024-07-01,0.1125
            needles-electric,rate-one.minimum-bill,2024-07-01,35
            needles-electric,tax-percent,2024-07-01,2.5
            island-energy-gas,heating-value,2024-07-01,1038
            island-energy-gas,pass-through,2024-07-01,0.61
            island-energy-gas,pass-through,2024-08-01,0.63
            vernon-gas,customer-charge,2024-07-01,14
            vernon-gas,block-therms,2024-07-01,250
            vernon-gas,block-1-price,2024-07-01,0.52
            vernon-gas,block-2-price,2024-07-01,0.31
            vernon-gas,commodity,2024-07-01,0.44
            vernon-gas,commodity,2024-08-01,0.46
            vernon-gas,pga,2024-07-01,0.015
            vernon-gas,admin-fee,2024-07-01,0.02
            vernon-gas,heating-value,2024-07-01,1032
            """;
    private static final int METERS_AT_ONCE = 100;

    private final Office office;
    private final Path folder;
    private final SplittableRandom random = new SplittableRandom(1);

    SeededTown(Office office, Path folder) {
        this.office = office;
        this.folder = folder;
    }

    static String account(int number) {
        return Integer.toString(10_000_000 + number);
    }

    static String surname(int number) {
        int count = SYLLABLES.size();
        return SYLLABLES.get(number % count)
                + SYLLABLES.get(number / count % count)
                + SYLLABLES.get(number / count / count % count);
    }

    /** One month, with the registers spread over four books. */
    void build(int services, boolean intervals) throws IOException {
        build(services, intervals, 1, REGISTER_KINDS);
    }

    /** Every service is on {@link #ONE_BOOK}, since a comparison is of one book's bills. */
    void buildOnOneBook(int services, boolean intervals, int months) throws IOException {
        build(services, intervals, months, List.of("commercial," + ONE_BOOK + ",small"));
    }

    private void build(int services, boolean intervals, int months, List<String> registerKinds) throws IOException {
        office.get(Imports.class).load("values", Files.writeString(folder.resolve("values.csv"), VALUES));
        load(
                "services",
                "account,name,class,book,schedule,meter,cycle,start,reading,address",
                services,
                number -> String.join(
                        ",",
                        account(number),
                        surname(number * 7) + " " + surname(number),
                        intervals
                                ? "commercial,victorville-electric,medium"
                                : registerKinds.get(number / 28 % registerKinds.size()),
                        "M" + number,
                        Integer.toString(start(number).getDayOfMonth()),
                        start(number).toString(),
                        intervals ? "" : "1000",
                        number + " " + surname(number / 100) + " Street"));
        if (intervals) {
            for (int first = 0; first < services; first += METERS_AT_ONCE) {
                office.get(Intervals.class)
                        .store(IntStream.range(first, Math.min(services, first + METERS_AT_ONCE))
                                .mapToObj(number -> quarterHours(number, months))
                                .toList());
            }
        } else {
            int[] readings = IntStream.generate(() -> 1_000).limit(services).toArray();
            load("reads", "meter,date,reading", services * months, row -> {
                int number = row % services;
                readings[number] += months == 1 ? random.nextInt(20, 1_000) : random.nextInt(600, 900);
                return "M" + number + "," + start(number).plusMonths(1L + row / services) + "," + readings[number];
            });
        }
    }

    private static LocalDate start(int number) {
        return FROM.plusDays(number % 28);
    }

    private Series quarterHours(int number, int months) {
        long start =
                start(number).atStartOfDay(ZoneId.of("America/Los_Angeles")).toEpochSecond();
        return Series.even(
                "M" + number,
                "kWh",
                Flow.FORWARD,
                start,
                900,
                random.longs(31L * 96 * months, 5_000, 30_000)
                        .map(thousandths -> thousandths * 1_000)
                        .toArray());
    }

    private void load(String kind, String header, int rows, IntFunction<String> row) throws IOException {
        Path file = folder.resolve(kind + ".csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(header + "\n");
            for (int number = 0; number < rows; number++) {
                out.write(row.apply(number) + "\n");
            }
        }
        office.get(Imports.class).load(kind, file);
    }
}
