package org.ratebook.office.accounts;

import java.time.LocalDate;
import java.util.List;

/** A service with its address and its whole history of terms and meters, each oldest first. */
public record ServiceDetails(
        Service service, String address, List<ServiceTerms> terms, List<MeterInstallation> installations) {

    public long id() {
        return service.id();
    }

    /** The terms of a period that begins on that day; the first terms for a day before service began. */
    public ServiceTerms termsOn(LocalDate day) {
        for (int i = terms.size() - 1; i > 0; i--) {
            if (!terms.get(i).since().isAfter(day)) {
                return terms.get(i);
            }
        }
        return terms.get(0);
    }

    /** The meters that can be read on that day: both of them on the day of an exchange, none when unmetered. */
    public List<MeterInstallation> metersOn(LocalDate day) {
        return installations.stream().filter(meter -> meter.readableOn(day)).toList();
    }

    /** The meters that have not been removed. */
    public List<MeterInstallation> presentMeters() {
        return installations.stream().filter(meter -> meter.removedOn() == null).toList();
    }

    /** Tells this service from the account's others: its address, if it has one, and its newest meter. */
    public String label() {
        String meter = installations.isEmpty()
                ? "unmetered"
                : "meter " + installations.get(installations.size() - 1).meter();
        return address.isEmpty() ? "Service " + id() + ", " + meter : address + ", " + meter;
    }
}
