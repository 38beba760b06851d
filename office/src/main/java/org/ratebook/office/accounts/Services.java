package org.ratebook.office.accounts;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ratebook.engine.account.ServiceWithTerms;
import org.ratebook.office.accounts.rules.FieldRefusals;
import org.ratebook.office.accounts.sql.ServiceStore;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.PerPage;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Finds services with their history, and changes their terms. {@link Moves} starts and stops them. */
@Component
public class Services {
    private final Accounts accounts;
    private final ScheduleCatalog catalog;
    private final AccountLocks accountLocks;
    private final ServiceStore store;

    Services(Accounts accounts, ScheduleCatalog catalog, AccountLocks accountLocks, ServiceStore store) {
        this.accounts = accounts;
        this.catalog = catalog;
        this.accountLocks = accountLocks;
        this.store = store;
    }

    public ServiceDetails get(long id) {
        return details(new long[] {id}).stream().findFirst().orElseThrow(() -> new NotFound("Service " + id));
    }

    /** The service, which no bill run or other clerk can change until the transaction ends. Locks its account first. */
    public ServiceDetails lock(long id) {
        accountLocks.lock(store.accountIds(id));
        store.lock(id);
        return get(id);
    }

    /** Present and former services, oldest first. */
    public List<ServiceDetails> ofAccount(long accountId) {
        return PerPage.once("services", () -> store.ofAccount(accountId), accountId);
    }

    /** The same for many accounts; one with no service is left out. */
    public Map<Long, List<ServiceDetails>> ofAccounts(long[] accountIds) {
        return store.ofAccounts(accountIds).stream()
                .collect(Collectors.groupingBy(details -> details.service().accountId()));
    }

    /** Each account's services with the book, class and inputs that govern them, in one query. */
    public Map<Long, List<ServiceWithTerms>> withTerms(long[] accountIds) {
        return store.withTerms(accountIds);
    }

    /** The address of each of some services; empty text where the premises have none. */
    public Map<Long, String> addresses(Collection<Long> serviceIds) {
        return store.addresses(serviceIds);
    }

    /** The id of the premises at an address, however it is capitalised or punctuated; empty if it is new. */
    public Optional<Long> premisesAt(String address) {
        return store.premisesAt(address);
    }

    /** Every service that a premises has had, whoever held it, oldest first. */
    public List<ServiceDetails> atPremises(long premisesId) {
        return store.atPremises(premisesId);
    }

    /** Every service on which any of these meters has been set. */
    public List<ServiceDetails> withMeters(Collection<String> numbers) {
        return store.withMeters(numbers);
    }

    /**
     * As {@link #withMeters}, and locked. Their accounts are not locked, so that a file of reads holds up no payment; a
     * caller that needs an account must have locked it already.
     */
    public List<ServiceDetails> lockWithMeters(Collection<String> numbers) {
        return store.lockWithMeters(numbers);
    }

    /** The services with these ids, in id order, in three queries however many there are. */
    public List<ServiceDetails> details(long[] ids) {
        return store.details(ids);
    }

    /** Sets the schedule and inputs from a day on, replacing terms of that same day. Billed periods cannot change. */
    @Transactional
    public void changeTerms(long serviceId, ServiceTerms terms) {
        ServiceDetails details = lock(serviceId);
        checkUnbilled(details.service(), terms.since(), "since");
        ServiceTerms checked = catalog.snapshot().checked(details.service().book(), terms);
        store.setTerms(serviceId, checked);
        log(details, "Set the terms from " + checked.since() + " to " + checked.describe());
    }

    @Transactional
    public void changeCycle(long serviceId, int cycle) {
        Service.checkCycle(cycle);
        ServiceDetails details = lock(serviceId);
        if (cycle != details.service().cycle()) {
            store.setCycle(serviceId, cycle);
            log(details, "Changed the cycle from " + details.service().cycle() + " to " + cycle);
        }
    }

    /** Gives a service the premises at another address, to correct a mistake or fill a blank. */
    @Transactional
    public void changeAddress(long serviceId, String address) {
        ServiceDetails details = lock(serviceId);
        if (!address.equals(details.address())) {
            store.setAddress(details.service(), address);
            log(details, "Changed the service address to " + address);
        }
    }

    /**
     * Moves the billed-through date of each service that is still billed through its {@code from} date, in one
     * statement, and returns how many moved. Both maps list the same service ids in the same order.
     */
    public int advanceBilledThrough(Map<Long, LocalDate> from, Map<Long, LocalDate> through) {
        return store.advanceBilledThrough(from, through);
    }

    /** Moves the billed-through date back to a day, unless it is already earlier. */
    public void rewindBilledThrough(long serviceId, LocalDate day) {
        store.rewindBilledThrough(serviceId, day);
    }

    /** Writes to the change log, under the service's account. */
    public void log(ServiceDetails details, String change) {
        accounts.log(details.service().accountId(), change + " (" + details.label() + ")");
    }

    /** Refuses a change dated outside the part of the service that is still to be billed. */
    public static void checkUnbilled(Service service, LocalDate day, String field) {
        if (day.isBefore(service.startsOn())) {
            throw FieldRefusals.of(
                    field,
                    "The service began on " + service.startsOn() + ", after " + day + ".",
                    "Give that day or a later one.");
        }
        if (day.isBefore(service.billedThrough())) {
            throw FieldRefusals.of(
                    field,
                    "The service is billed through " + service.billedThrough() + ".",
                    "Give that day or a later one, or cancel the bills after " + day + " first.");
        }
        if (!service.activeOn(day)) {
            throw FieldRefusals.of(field, "The service stops on " + service.stopsOn() + ".", "Give an earlier day.");
        }
    }
}
