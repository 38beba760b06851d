package org.ratebook.office.accounts;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.office.platform.Words;
import org.ratebook.office.tariffs.Edition;
import org.ratebook.office.tariffs.TariffCatalog;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;

/**
 * Builds the context in which a book's rules are evaluated for an account or a service: the account's class, the
 * service's inputs on that day, and the current rate factors. The static forms run no query.
 */
@Component
public record RuleContexts(TariffLibrary library, Accounts accounts, Services services) {

    /** About an account as a whole, with the inputs of its {@link #leadService}. */
    public RuleContext about(long accountId, String book, LocalDate on) {
        return about(library.edition(book), accounts.get(accountId).accountClass(), services.ofAccount(accountId), on);
    }

    /** About one service. */
    public RuleContext about(ServiceDetails details, LocalDate on) {
        Service service = details.service();
        return about(
                library.edition(service.book()),
                accounts.get(service.accountId()).accountClass(),
                details,
                on);
    }

    /** Reads many accounts in a few queries, and returns a function from account id and book to the context. */
    public BiFunction<Long, String, RuleContext> aboutAccounts(long[] accountIds, LocalDate on) {
        TariffCatalog catalog = library.catalog();
        Map<Long, Account> byId = accounts.byId(accountIds);
        Map<Long, List<ServiceDetails>> served = services.ofAccounts(accountIds);
        return (id, book) -> about(
                catalog.edition(book),
                Objects.requireNonNull(byId.get(id)).accountClass(),
                served.getOrDefault(id, List.of()),
                on);
    }

    /** About an account that has these services, under any books. */
    public static RuleContext about(
            Edition edition, AccountClass accountClass, List<ServiceDetails> services, LocalDate on) {
        return leadService(services, edition.book().id(), on)
                .map(details -> about(edition, accountClass, details, on))
                .orElseGet(() -> edition.context(Words.of(accountClass), on));
    }

    /** About one service. An input that the book has since dropped is left out, as no formula can name it. */
    public static RuleContext about(Edition edition, AccountClass accountClass, ServiceDetails details, LocalDate on) {
        return about(edition, Words.of(accountClass), details.termsOn(on).inputs(), on);
    }

    public static RuleContext about(Edition edition, String accountClass, Map<String, String> given, LocalDate on) {
        RuleContext context = edition.context(accountClass, on);
        if (given.isEmpty()) {
            return context;
        }
        Map<String, String> inputs = new HashMap<>(given);
        inputs.keySet()
                .removeIf(name -> edition.book().vocabulary().settable(name).isEmpty());
        return context.withInputs(inputs);
    }

    /**
     * The service that represents an account under a book: the newest that runs on the day, or else the newest that has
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
