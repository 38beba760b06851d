package org.ratebook.office.metering.rules;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.ServiceDetails;

/** One meter and the services that it has been on, oldest first. */
public record MeterHistory(List<Placement> placements) {

    /** A meter's time on one service. */
    public record Placement(ServiceDetails details, MeterInstallation meter) {
        LocalDate billedThrough() {
            return meter.lastDayTo(details.service().billedThrough());
        }
    }

    /** By meter number. */
    public static Map<String, MeterHistory> of(Collection<ServiceDetails> services) {
        Map<String, MeterHistory> meters = new HashMap<>();
        for (ServiceDetails details : services) {
            for (MeterInstallation meter : details.installations()) {
                meters.computeIfAbsent(meter.meter(), number -> new MeterHistory(new ArrayList<>(1)))
                        .placements
                        .add(new Placement(details, meter));
            }
        }
        meters.values()
                .forEach(meter -> meter.placements.sort(
                        Comparator.comparing(placement -> placement.meter().setOn())));
        return meters;
    }

    public static Refusal unknown(String meter) {
        return new Refusal(new Problem(
                "meter",
                "There is no meter " + meter + ".",
                "Check its number, leading zeros included, or add its service first."));
    }

    public long id() {
        return placements.get(0).meter().meterId();
    }

    /** The placement that covers a read on that day; failing that, the next placement or the last. */
    public Placement nearest(LocalDate day) {
        return placements.stream()
                .filter(placement -> !placement.meter().lastDayTo(day).isBefore(day))
                .findFirst()
                .orElse(placements.get(placements.size() - 1));
    }

    /** Whether the meter's read of that day falls in a billed period. */
    public boolean billedRead(LocalDate day) {
        return placements.stream()
                .anyMatch(placement -> placement.meter().setOn().isBefore(placement.billedThrough())
                        && !day.isBefore(placement.meter().setOn())
                        && !day.isAfter(placement.billedThrough()));
    }

    /** Whether the meter's usage during that day has been billed. */
    boolean billedDay(LocalDate day) {
        return placements.stream()
                .anyMatch(placement ->
                        !day.isBefore(placement.meter().setOn()) && day.isBefore(placement.billedThrough()));
    }
}
