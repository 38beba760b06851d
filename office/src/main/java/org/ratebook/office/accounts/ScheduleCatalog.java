package org.ratebook.office.accounts;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.ratebook.engine.Exact;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.TermsInputs;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.formula.Vocabulary;
import org.ratebook.engine.rating.ScheduleNeeds;
import org.ratebook.office.accounts.rules.FieldRefusals;
import org.ratebook.office.tariffs.TariffCatalog;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;

/** What accounts and meters need to know of the books: which schedules exist, and what each requires. */
@Component
public record ScheduleCatalog(TariffLibrary library) {

    /** A snapshot of the current books, cached for one piece of work. It is not thread-safe. */
    public Snapshot snapshot() {
        return new Snapshot();
    }

    /** The names of the registers of every book. */
    public Set<String> registers() {
        return books().stream()
                .flatMap(book -> MeterRequirements.registersOf(book).stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /**
     * The inputs that a form asks for a service on this schedule, for its charges and the book's terms. The class comes
     * from the account and the cycle days from the bill run, so both are left out.
     */
    public static Map<String, Input> inputsOf(Book book, String schedule) {
        Map<String, Input> inputs =
                new LinkedHashMap<>(ScheduleNeeds.of(book, schedule).inputs());
        inputs.putAll(TermsInputs.of(book).ofService());
        inputs.keySet().removeAll(Set.of("class", "cycle-days"));
        Optional.ofNullable(book.inputs().get(ServiceTerms.FREQUENCY))
                .ifPresent(input -> inputs.put(ServiceTerms.FREQUENCY, input));
        return inputs;
    }

    public List<Book> books() {
        TariffCatalog catalog = library.catalog();
        return catalog.ids().stream().map(catalog::book).toList();
    }

    /** Looks each book and schedule up once, however many services ask. */
    public final class Snapshot {
        private TariffCatalog catalog = library.catalog();
        private final Map<String, Vocabulary> vocabularies = new HashMap<>();
        private final Map<String, Map<String, MeterRequirements>> meters = new HashMap<>();

        private final Map<String, String> resolved = new HashMap<>();

        private Snapshot() {}

        /** What a service's meters must give for a period that begins on a day. */
        public MeterRequirements of(ServiceDetails details, LocalDate day) {
            return of(details.service().book(), details.termsOn(day));
        }

        MeterRequirements of(String bookId, ServiceTerms terms) {
            MeterRequirements needs = meters.computeIfAbsent(bookId, id -> new HashMap<>())
                    .computeIfAbsent(terms.schedule(), id -> MeterRequirements.of(book(bookId), id));
            boolean agreed = !terms.inputs().isEmpty()
                    && terms.inputs().keySet().stream()
                            .anyMatch(name -> name.equals(needs.main()) || needs.isConverted(name));
            return agreed ? needs.withAgreedQuantity() : needs;
        }

        /** The id of a book given by id, in any case, or by folder, which then becomes one of the office's books. */
        public String resolve(String idOrFolder) {
            return resolved.computeIfAbsent(
                    idOrFolder,
                    given -> catalog.ids().stream()
                            .filter(given::equalsIgnoreCase)
                            .findFirst()
                            .orElseGet(() -> {
                                String id = library.resolve(given);
                                catalog = library.catalog();
                                return id;
                            }));
        }

        public Book book(String id) {
            return catalog.book(id);
        }

        public Vocabulary vocabulary(String bookId) {
            return vocabularies.computeIfAbsent(bookId, id -> book(id).vocabulary());
        }

        /**
         * The terms without their blank inputs, or a Refusal if the book has no such schedule or cannot read an input.
         */
        ServiceTerms checked(String bookId, ServiceTerms terms) {
            book(bookId).schedule(terms.schedule());
            Map<String, String> inputs = new HashMap<>(terms.inputs());
            inputs.values().removeIf(String::isBlank);
            if (inputs.containsKey("class")) {
                throw FieldRefusals.of(
                        "class", "The class belongs to the account, not to a service.", "Leave it out of the inputs.");
            }
            vocabulary(bookId)
                    .read(inputs)
                    .forEach((name, value) -> inputs.computeIfPresent(
                            name, (same, text) -> value instanceof Exact ? text.strip() : value.toString()));
            return new ServiceTerms(terms.since(), terms.schedule(), inputs);
        }

        public MoveIn checked(MoveIn move) {
            Service.checkCycle(move.cycle());
            ServiceTerms terms = checked(move.book(), move.terms());
            if (move.meter() != null) {
                move.meter().check();
            } else if (of(move.book(), terms).metered()) {
                throw FieldRefusals.of(
                        "meter",
                        "The schedule " + move.schedule() + " is billed on a meter, and none is given.",
                        "Give the meter's number.");
            }
            return new MoveIn(
                    move.date(),
                    move.address(),
                    move.book(),
                    move.schedule(),
                    move.cycle(),
                    move.meter(),
                    terms.inputs(),
                    move.feeInputs());
        }
    }
}
