package org.ratebook.office.corrections;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.corrections.MeterCheckRules;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** What is known of a meter's past. */
@Component
public record MeterHistories(SqlClient jdbc) {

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

    /** Whether the meter came over from the former system with its service, and so was installed on some earlier day. */
    public static boolean cameWithService(ServiceDetails details, MeterInstallation meter) {
        return !details.service().established()
                && meter.setOn().equals(details.service().startsOn());
    }

    /** A new occupant does not make the meter new, and one from the former system counts as old. */
    MeterCheckRules.MeterTestHistory of(ServiceDetails details, MeterInstallation meter) {
        LocalDate installed = jdbc.one(
                LocalDate.class, """
                select min(case when i.set_on = s.starts_on and not s.established then date 'epoch' else i.set_on end)
                from accounts_installation i join accounts_service s on s.id = i.service_id where i.meter_id = ? and s.premises_id = ?""", meter.meterId(), details.service().premisesId());
        return jdbc.sql("""
                select closed_on, finding from meter_check
                where meter = ? and account_id = ? and kind = 'test' and finding is not null order by closed_on desc, id desc limit 1""")
                .params(meter.meter(), details.service().accountId())
                .query((row, index) -> new MeterCheckRules.MeterTestHistory(
                        installed,
                        row.getObject(1, LocalDate.class),
                        row.getString(2).equals("right")))
                .optional()
                .orElse(new MeterCheckRules.MeterTestHistory(installed, null, false));
    }
}
