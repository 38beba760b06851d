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
public record MeterHistory(List<Stay> stays) {

    /** A meter's time on one service. */
    public record Stay(ServiceDetails details, MeterInstallation meter) {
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
                        .stays
                        .add(new Stay(details, meter));
            }
        }
        meters.values()
                .forEach(meter -> meter.stays.sort(
                        Comparator.comparing(stay -> stay.meter().setOn())));
        return meters;
    }

    public static Refusal unknown(String meter) {
        return new Refusal(new Problem(
                "meter",
                "There is no meter " + meter + ".",
                "Check its number, leading zeros included, or add its service first."));
    }

    public long id() {
        return stays.get(0).meter().meterId();
    }

    /** The service that a read of that day ends a period of; failing that, the next or the last one. */
    public Stay nearest(LocalDate day) {
        return stays.stream()
                .filter(stay -> !stay.meter().lastDayTo(day).isBefore(day))
                .findFirst()
                .orElse(stays.get(stays.size() - 1));
    }

    /** Whether a bill stands on what the meter showed that day. */
    public boolean billedRead(LocalDate day) {
        return stays.stream()
                .anyMatch(stay -> stay.meter().setOn().isBefore(stay.billedThrough())
                        && !day.isBefore(stay.meter().setOn())
                        && !day.isAfter(stay.billedThrough()));
    }

    /** Whether a bill stands on what the meter measured during that day. */
    boolean billedDay(LocalDate day) {
        return stays.stream()
                .anyMatch(stay -> !day.isBefore(stay.meter().setOn()) && day.isBefore(stay.billedThrough()));
    }
}
