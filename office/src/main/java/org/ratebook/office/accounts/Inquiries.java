package org.ratebook.office.accounts;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.office.library.Catalog;
import org.ratebook.office.library.Edition;
import org.ratebook.office.library.Library;
import org.ratebook.office.platform.Words;
import org.springframework.stereotype.Component;

/**
 * Sets up a question to a book about an account or a service: with the account's class, the service's inputs on that
 * day, and the utility's values as they stand now. The static forms read nothing, for callers that have the rows.
 */
@Component
public class Inquiries {
    private final Library library;
    private final Accounts accounts;
    private final Services services;

    Inquiries(Library library, Accounts accounts, Services services) {
        this.library = library;
        this.accounts = accounts;
        this.services = services;
    }

    /** About an account as a whole, with the inputs of its {@link #leadService}. */
    public Inquiry about(long accountId, String book, LocalDate on) {
        return about(library.edition(book), accounts.get(accountId).accountClass(), services.ofAccount(accountId), on);
    }

    /** About one service. */
    public Inquiry about(ServiceDetails details, LocalDate on) {
        Service service = details.service();
        return about(
                library.edition(service.book()),
                accounts.get(service.accountId()).accountClass(),
                details,
                on);
    }

    /** Reads many accounts in a few queries, and gives the question about any of them by its id and a book. */
    public BiFunction<Long, String, Inquiry> aboutAccounts(long[] accountIds, LocalDate on) {
        Catalog catalog = library.catalog();
        Map<Long, Account> holders = accounts.byId(accountIds);
        Map<Long, List<ServiceDetails>> served = services.ofAccounts(accountIds);
        return (id, book) -> about(
                catalog.edition(book),
                Objects.requireNonNull(holders.get(id)).accountClass(),
                served.getOrDefault(id, List.of()),
                on);
    }

    /** About an account that has these services, under any books. */
    public static Inquiry about(
            Edition edition, AccountClass accountClass, List<ServiceDetails> services, LocalDate on) {
        return leadService(services, edition.book().id(), on)
                .map(details -> about(edition, accountClass, details, on))
                .orElseGet(() -> edition.inquiry(Words.of(accountClass), on));
    }

    /** About one service. An input that the book has since dropped is left out, as no formula can name it. */
    public static Inquiry about(Edition edition, AccountClass accountClass, ServiceDetails details, LocalDate on) {
        return about(edition, Words.of(accountClass), details.termsOn(on).inputs(), on);
    }

    static Inquiry about(Edition edition, String accountClass, Map<String, String> given, LocalDate on) {
        Inquiry inquiry = edition.inquiry(accountClass, on);
        if (given.isEmpty()) {
            return inquiry;
        }
        Map<String, String> inputs = new HashMap<>(given);
        inputs.keySet()
                .removeIf(name -> edition.book().vocabulary().settable(name).isEmpty());
        return inquiry.withInputs(inputs);
    }

    /**
     * The service that stands for an account under a book: the newest that runs on the day, or else the newest that has
     * run, or else one that is yet to start.
     */
    public static Optional<ServiceDetails> leadService(List<ServiceDetails> services, String book, LocalDate on) {
        Comparator<Service> order = Comparator.comparing((Service service) -> service.activeOn(on))
                .thenComparing(service -> !service.startsOn().isAfter(on))
                .thenComparing(Service::startsOn)
                .thenComparingLong(Service::id);
        return services.stream()
                .filter(details -> details.service().book().equals(book))
                .max(Comparator.comparing(ServiceDetails::service, order));
    }
}
