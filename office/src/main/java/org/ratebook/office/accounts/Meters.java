package org.ratebook.office.accounts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.rules.FieldRefusals;
import org.ratebook.office.accounts.sql.ServiceStore;
import org.ratebook.office.platform.database.Locks;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Sets, exchanges and removes meters. A meter serves one service at a time; a service may combine several. */
@Component
public class Meters {
    private final Locks locks;
    private final Services services;
    private final ReadRecorder reads;
    private final ObjectProvider<InstallationRule> rules;
    private final ServiceStore store;

    Meters(
            Locks locks,
            Services services,
            ReadRecorder reads,
            ObjectProvider<InstallationRule> rules,
            ServiceStore store) {
        this.locks = locks;
        this.services = services;
        this.reads = reads;
        this.rules = rules;
        this.store = store;
    }

    @Transactional
    public void exchange(long serviceId, MeterExchange exchange) {
        ServiceDetails details = lock(serviceId, exchange.date());
        String number = exchange.set().face().meter();
        if (number.equals(exchange.removed().meter())) {
            throw FieldRefusals.of(
                    "meter", "Meter " + number + " cannot replace itself.", "Give the new meter's number.");
        }
        takeOut(details, exchange.date(), exchange.removed());
        set(serviceId, exchange.date(), exchange.set());
        services.log(
                details, "Exchanged meter " + exchange.removed().meter() + " for " + number + " on " + exchange.date());
    }

    /** Adds a meter whose usage is summed with the service's others, and billed as one. */
    @Transactional
    public void combine(long serviceId, LocalDate on, NewMeter meter) {
        ServiceDetails details = lock(serviceId, on);
        set(serviceId, on, meter);
        services.log(details, "Set meter " + meter.face().meter() + " on " + on);
    }

    /** Takes out one of a service's combined meters. */
    @Transactional
    public void remove(long serviceId, LocalDate on, MeterReading last) {
        ServiceDetails details = lock(serviceId, on);
        if (details.presentMeters().size() < 2) {
            throw new Refusal(
                    "The service would be left with no meter.", "Exchange the meter, or move the customer out.");
        }
        takeOut(details, on, last);
        services.log(details, "Removed meter " + last.meter() + " on " + on);
    }

    /** Corrects a meter's constants. Once it is billed, the multiplier is fixed and only unknown dials can be set. */
    @Transactional
    public void correct(long serviceId, String meter, BigDecimal multiplier, @Nullable Integer dials) {
        NewMeter.checkConstants(multiplier, dials);
        ServiceDetails details = services.lock(serviceId);
        MeterInstallation was = present(details, meter);
        boolean changesUsage = multiplier.compareTo(was.multiplier()) != 0
                || (was.dials() != null && !was.dials().equals(dials));
        if (changesUsage && details.service().billedThrough().isAfter(was.setOn())) {
            throw new Refusal(
                    "Meter " + meter + " has been billed with its present multiplier and dials.",
                    "Cancel its bills, correct it, and bill again.");
        }
        store.setConstants(was.id(), multiplier, dials);
        services.log(
                details,
                "Corrected meter " + meter + " to multiplier " + multiplier.toPlainString()
                        + (dials == null ? "" : " and " + dials + " dials"));
    }

    void set(long serviceId, LocalDate on, NewMeter meter) {
        meter.check();
        String number = meter.face().meter();
        ServiceDetails details = services.get(serviceId);
        rules.forEach(rule -> rule.check(details, number, on));
        BigDecimal multiplier = null;
        Integer dials = null;
        for (ServiceDetails earlier : services.withMeters(List.of(number))) {
            for (MeterInstallation installation : earlier.installations()) {
                if (installation.meter().equals(number)) {
                    checkFree(installation, on);
                    multiplier = installation.multiplier();
                    dials = installation.dials();
                }
            }
        }
        var withConstants = new NewMeter(
                meter.face(),
                meter.multiplier() == null ? multiplier : meter.multiplier(),
                meter.dials() == null ? dials : meter.dials());
        store.installAll(List.of(new ServiceStore.NewInstallation(serviceId, on, withConstants)));
        recordRead(on, meter.face());
    }

    void takeOut(ServiceDetails details, LocalDate on, MeterReading last) {
        MeterInstallation installation = present(details, last.meter());
        if (on.isBefore(installation.setOn())) {
            throw FieldRefusals.of(
                    "date",
                    "Meter " + last.meter() + " was set on " + installation.setOn() + ".",
                    "Give that day or a later one.");
        }
        store.removeMeter(installation, on);
        recordRead(on, last);
    }

    /** Refuses to set a meter on a day when it is still in this earlier installation. */
    public void checkFree(MeterInstallation earlier, LocalDate on) {
        LocalDate removedOn = earlier.removedOn();
        if (removedOn == null || removedOn.isAfter(on)) {
            String account = store.accountNumber(earlier);
            throw FieldRefusals.of(
                    "meter",
                    "Meter " + earlier.meter() + " serves account " + account + " from " + earlier.setOn()
                            + (removedOn == null ? "." : " until " + removedOn + "."),
                    removedOn == null
                            ? "Move that customer out first, or check the meter's number."
                            : "Start on or after that day, or check the meter's number.");
        }
    }

    private static MeterInstallation present(ServiceDetails details, String meter) {
        return details.presentMeters().stream()
                .filter(installation -> installation.meter().equals(meter))
                .findFirst()
                .orElseThrow(
                        () -> new Refusal("Meter " + meter + " is not on this service.", "Check the meter's number."));
    }

    private void recordRead(LocalDate on, MeterReading face) {
        Collection<Problem> problems = face.blank()
                ? List.of()
                : reads.record(List.of(new ReadRecorder.BoundaryRead(on, face))).values();
        if (!problems.isEmpty()) {
            throw new Refusal(List.copyOf(problems));
        }
    }

    private ServiceDetails lock(long serviceId, LocalDate on) {
        locks.hold(Moves.LOCK);
        ServiceDetails details = services.lock(serviceId);
        Moves.checkRunning(details.service());
        Services.checkUnbilled(details.service(), on, "date");
        return details;
    }
}
