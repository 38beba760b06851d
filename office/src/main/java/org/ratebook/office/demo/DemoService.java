package org.ratebook.office.demo;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.ratebook.engine.usage.Flow;
import org.ratebook.engine.usage.Series;
import org.ratebook.office.accounts.MeterReading;
import org.ratebook.office.accounts.MoveIn;
import org.ratebook.office.accounts.NewMeter;

/** A service of the town, with the state of its meter as the days go by. Its use is seeded by its number. */
final class DemoService {
    /** Percent of a usual day's use, from January on. */
    private static final List<Integer> SUMMER = List.of(72, 68, 70, 80, 100, 135, 160, 162, 135, 96, 72, 74);

    private static final List<Integer> WINTER = List.of(175, 160, 125, 90, 66, 52, 46, 46, 52, 72, 122, 170);

    /** Percent of a usual hour's use, from midnight on. */
    private static final List<Integer> HOURS = List.of(
            55, 52, 50, 50, 54, 66, 88, 112, 132, 142, 148, 150, 150, 152, 152, 146, 134, 116, 98, 86, 76, 68, 62, 58);

    private static final int QUARTER_HOUR = 900;

    final int number;
    final ServiceGroup group;
    final int cycle;
    final String address;
    String account;
    String meter;
    PaymentHabit habit = PaymentHabit.PROMPT;

    private final SplittableRandom random;
    private final int sizePercent;
    private LocalDate readOn;
    private long reading;

    DemoService(int number, ServiceGroup group, String account, String address, int cycle, LocalDate first) {
        this.number = number;
        this.group = group;
        this.account = account;
        this.address = address;
        this.cycle = cycle;
        this.meter = group.metering() == ServiceGroup.Metered.NONE ? "" : "M" + (50_000 + number);
        this.random = new SplittableRandom(number);
        this.sizePercent = random.nextInt(65, 140);
        this.readOn = first;
        this.reading = random.nextInt(500, 9_000);
    }

    boolean hasRegister() {
        return group.metering() == ServiceGroup.Metered.REGISTER;
    }

    LocalDate readOn() {
        return readOn;
    }

    /** What the register shows on a day no earlier than the last that was asked about. */
    BigDecimal readingOn(LocalDate day) {
        reading += readOn.datesUntil(day).mapToLong(this::millionths).sum() / Series.MILLION;
        readOn = day;
        return BigDecimal.valueOf(reading);
    }

    void fitNewMeter() {
        meter = meter + "B";
        reading = 0;
    }

    /** The quarter hours since the meter was last read. */
    List<Series> intervalsTo(LocalDate day, ZoneId zone) {
        Series.Builder energy = Series.builder(meter, "kWh", Flow.FORWARD);
        Series.Builder reactive = Series.builder(meter, "kVARh", Flow.FORWARD);
        for (; readOn.isBefore(day); readOn = readOn.plusDays(1)) {
            long usual =
                    millionths(readOn) / 96 * (readOn.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0 ? 70 : 112) / 100;
            long end = readOn.plusDays(1).atStartOfDay(zone).toEpochSecond();
            for (long start = readOn.atStartOfDay(zone).toEpochSecond(); start < end; start += QUARTER_HOUR) {
                long thousandths = usual
                        * HOURS.get(Instant.ofEpochSecond(start).atZone(zone).getHour())
                        * random.nextInt(92, 109)
                        / 10_000_000;
                energy.add(start, QUARTER_HOUR, thousandths * 1_000);
                reactive.add(start, QUARTER_HOUR, thousandths * 2 / 5 * 1_000);
            }
        }
        return group.metering() == ServiceGroup.Metered.INTERVALS
                ? List.of(energy.build())
                : List.of(energy.build(), reactive.build());
    }

    /** From 0 in the warmest month to 100 in the coldest. */
    static int coldness(LocalDate day) {
        int least = Collections.min(WINTER);
        return (WINTER.get(day.getMonthValue() - 1) - least) * 100 / (Collections.max(WINTER) - least);
    }

    /** Three percentages multiply to millionths. */
    private long millionths(LocalDate day) {
        long season = (group.peak() == ServiceGroup.Peak.SUMMER ? SUMMER : WINTER).get(day.getMonthValue() - 1);
        return group.daily()
                .multiply(BigDecimal.valueOf(season * sizePercent * random.nextInt(80, 121)))
                .longValue();
    }

    MoveIn moveIn(LocalDate day, MeterReading face) {
        var installed = new NewMeter(face, null, null);
        return new MoveIn(day, address, group.book(), group.schedule(), cycle, installed, group.inputs(), Map.of());
    }
}
