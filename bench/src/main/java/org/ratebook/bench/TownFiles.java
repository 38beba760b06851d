package org.ratebook.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes the files that a town's staff would bring. Service number {@code n} has an account and a meter of its own, and
 * everything about it follows from that number, so every run builds the same town.
 */
final class TownFiles {
    static final LocalDate FROM = LocalDate.of(2024, 7, 1);
    static final int CYCLES = 28;
    static final String ONE_BOOK = "victorville-electric";
    static final String SHOP = "commercial," + ONE_BOOK + ",small";
    static final String TIME_OF_USE = "commercial," + ONE_BOOK + ",medium";
    static final List<String> FOUR_BOOKS = List.of(
            "residential,needles-electric,rate-one",
            SHOP,
            "residential,island-energy-gas,gs-2",
            "commercial,vernon-gas,g-2");

    private static final List<String> SYLLABLES =
            List.of("ba cor del fa gan hol ki lo mar nu pe ros san ti vel wyn zo".split(" "));
    private static final int MONTHS_OF_GAS_PRICES = 144;
    private static final String VALUES = """
            needles-electric,rate-one.customer-charge,2024-07-01,30
            needles-electric,rate-one.energy-price,2024-07-01,0.1125
            needles-electric,rate-one.minimum-bill,2024-07-01,35
            needles-electric,tax-percent,2024-07-01,2.5
            island-energy-gas,heating-value,2024-07-01,1038
            vernon-gas,customer-charge,2024-07-01,14
            vernon-gas,block-therms,2024-07-01,250
            vernon-gas,block-1-price,2024-07-01,0.52
            vernon-gas,block-2-price,2024-07-01,0.31
            vernon-gas,pga,2024-07-01,0.015
            vernon-gas,admin-fee,2024-07-01,0.02
            vernon-gas,heating-value,2024-07-01,1032
            """;

    private final Path folder;

    TownFiles(Path folder) {
        this.folder = folder;
    }

    static String account(int number) {
        return Integer.toString(10_000_000 + number);
    }

    static String meter(int number) {
        return "M" + number;
    }

    static String surname(int number) {
        int count = SYLLABLES.size();
        return SYLLABLES.get(number % count)
                + SYLLABLES.get(number / count % count)
                + SYLLABLES.get(number / count / count % count);
    }

    /** The day by which every cycle has been read in a month, counted from the town's beginning. */
    static LocalDate billingDay(int month) {
        return FROM.plusMonths(month).withDayOfMonth(CYCLES);
    }

    Path values() throws IOException {
        return write("values", "book,name,from,value", rows -> {
            VALUES.lines().forEach(rows);
            for (int month = 0; month < MONTHS_OF_GAS_PRICES; month++) {
                rows.accept("island-energy-gas,pass-through," + FROM.plusMonths(month) + ",0.6" + month % 10);
                rows.accept("vernon-gas,commodity," + FROM.plusMonths(month) + ",0.4" + month % 10);
            }
        });
    }

    /** @param kinds each is a class, book and schedule; the services take them in turn */
    Path services(IntStream numbers, List<String> kinds, int month) throws IOException {
        return write(
                "services",
                "account,name,class,book,schedule,meter,cycle,start,reading,address",
                rows -> numbers.forEach(number -> {
                    String kind = kinds.get(number / CYCLES % kinds.size());
                    rows.accept(String.join(
                            ",",
                            account(number),
                            surname(number * 7) + " " + surname(number),
                            kind,
                            meter(number),
                            Integer.toString(readDay(number, month).getDayOfMonth()),
                            readDay(number, month).toString(),
                            kind.equals(TIME_OF_USE) ? "" : Long.toString(reading(number, month)),
                            number + " " + surname(number / 100) + " Street"));
                }));
    }

    Path reads(IntStream numbers, int month) throws IOException {
        return write(
                "reads",
                "meter,date,reading",
                rows -> numbers.forEach(number ->
                        rows.accept(meter(number) + "," + readDay(number, month) + "," + reading(number, month))));
    }

    /** The first month's quarter hours, meter by meter, to the watt-hour. */
    Path usage(int meters) throws IOException {
        List<List<String>> quarterHours = IntStream.range(0, CYCLES)
                .mapToObj(number -> quarterHours(readDay(number, 0), readDay(number, 1)))
                .toList();
        SplittableRandom random = new SplittableRandom(1);
        return write("usage", "meter,start,kwh", rows -> {
            for (int number = 0; number < meters; number++) {
                for (String start : quarterHours.get(number % CYCLES)) {
                    rows.accept(interval(number, start, random));
                }
            }
        });
    }

    /** A later week's quarter hours, with every meter's first before any meter's second. */
    Path usageByTime(int meters) throws IOException {
        List<String> week = quarterHours(billingDay(1), billingDay(1).plusWeeks(1));
        SplittableRandom random = new SplittableRandom(1);
        return write(
                "usage",
                "meter,start,kwh",
                rows -> week.forEach(start -> {
                    for (int number = 0; number < meters; number++) {
                        rows.accept(interval(number, start, random));
                    }
                }));
    }

    Path write(String kind, String header, Consumer<Consumer<String>> rows) throws IOException {
        Path file = folder.resolve(kind + ".csv");
        try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
            out.println(header);
            rows.accept(out::println);
            if (out.checkError()) {
                throw new IOException("Could not write " + file);
            }
        }
        return file;
    }

    private static LocalDate readDay(int number, int month) {
        return FROM.plusDays(number % CYCLES).plusMonths(month);
    }

    /** Each service has a usual month's use of its own, and strays from it by up to a fifth. */
    private static long reading(int number, int month) {
        long usual = new SplittableRandom(number).nextInt(50, 800);
        return 1_000 + usual * month + new SplittableRandom(1_000L * number + month).nextLong(usual / 5);
    }

    private static String interval(int number, String start, SplittableRandom random) {
        return meter(number) + "," + start + "," + random.nextInt(5, 30) + "." + random.nextInt(100, 1_000);
    }

    private static List<String> quarterHours(LocalDate from, LocalDate to) {
        ZoneId zone = ZoneId.of("America/Los_Angeles");
        ZonedDateTime end = to.atStartOfDay(zone);
        return Stream.iterate(from.atStartOfDay(zone), end::isAfter, time -> time.plusMinutes(15))
                .map(DateTimeFormatter.ISO_OFFSET_DATE_TIME::format)
                .toList();
    }
}
