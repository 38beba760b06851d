package org.ratebook.office.corrections.rules;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.ServiceDetails;

/** Finds the meter that a check or a correction is about. */
public final class ServiceMeters {
    private ServiceMeters() {}

    /** A service's meter by its number, or else the only one that it had on a day, or else its last. */
    public static MeterInstallation choose(ServiceDetails details, @Nullable String number, LocalDate day) {
        List<MeterInstallation> candidates = number != null
                ? details.installations().stream()
                        .filter(meter -> meter.meter().equals(number))
                        .toList()
                : details.metersOn(day).isEmpty() ? details.installations() : details.metersOn(day);
        if (candidates.isEmpty() || (number == null && details.metersOn(day).size() > 1)) {
            throw new Refusal(new Problem(
                    "meter",
                    details.installations().isEmpty()
                            ? "The service has no meter."
                            : "It is not clear which of the service's meters is meant.",
                    details.installations().stream()
                            .map(MeterInstallation::meter)
                            .distinct()
                            .collect(Collectors.joining(" or ", "Give its number: ", "."))));
        }
        return candidates.get(candidates.size() - 1);
    }

    /** Whether the meter was imported with its service, and so was installed on some earlier day. */
    public static boolean cameWithService(ServiceDetails details, MeterInstallation meter) {
        return !details.service().established()
                && meter.setOn().equals(details.service().startsOn());
    }
}
