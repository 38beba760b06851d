package org.ratebook.office.fieldwork.rules;

import java.time.LocalDate;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.MeterExchange;
import org.ratebook.office.accounts.MeterReading;
import org.ratebook.office.accounts.Meters;
import org.ratebook.office.accounts.NewMeter;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.fieldwork.CrewReport;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.fieldwork.OrderKind;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.metering.NewRead;
import org.ratebook.office.metering.Reads;
import org.springframework.stereotype.Component;

/** Records the read or meter exchange that a crew reports. */
@Component
public record MeterChanges(Services services, Meters meters, Reads reads) {

    public void record(FieldOrder order, CrewReport report) {
        MeterReading face = report.face();
        NewMeter set = report.set();
        boolean read = face != null && !face.blank();
        boolean exchange = order.kind() == OrderKind.EXCHANGE;
        new MoneyChecks()
                .require(
                        read || order.kind() != OrderKind.READ,
                        "readings.face",
                        "No reading is given.",
                        "Give it, or cancel the order.")
                .require(
                        !exchange || (face != null && set != null),
                        "meter",
                        "An exchange needs the old meter and the new one.",
                        "Give both.")
                .require(exchange || set == null, "meter", "Only an exchange sets a meter.", "Open an exchange order.")
                .require(
                        report.errorPercent() != null || order.kind() != OrderKind.TEST,
                        "errorPercent",
                        "The test has no result.",
                        "Give the error found, or 0.")
                .refuseIfAny();
        if (face != null && set != null) {
            meters.exchange(order.serviceId(), new MeterExchange(report.date(), face, set));
        } else if (face != null && read) {
            enter(order, face, report.date());
        }
    }

    /**
     * Only a read order that staff opened ends a billing period. An area that orders a read handles the result itself.
     */
    private void enter(FieldOrder order, MeterReading face, LocalDate on) {
        if (order.kind() == OrderKind.READ && order.reference() != null) {
            return;
        }
        if (services.get(order.serviceId()).metersOn(on).stream()
                .noneMatch(meter -> meter.meter().equals(face.meter()))) {
            throw new Refusal(
                    "Meter " + face.meter() + " is not on this service on " + on + ".",
                    "Check the meter's number, or leave the reading out.");
        }
        reads.enter(new NewRead(
                face.meter(),
                on,
                face.reading(),
                face.registers(),
                order.kind() == OrderKind.READ ? NewRead.Purpose.REGULAR : NewRead.Purpose.CHECK));
    }
}
