package org.ratebook.office.tariffs.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.Coverage;
import org.ratebook.engine.book.Interpretation;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.tariffs.Edition;
import org.ratebook.office.tariffs.NewRateFactor;
import org.ratebook.office.tariffs.RateFactor;
import org.ratebook.office.tariffs.RateFactors;
import org.ratebook.office.tariffs.TariffCatalog;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The books and their rate factors, as JSON. */
@RestController
@RequestMapping("/api/v1/books")
@Requires(Permission.VIEW)
@Tag(name = "Books")
record TariffApi(TariffLibrary library, RateFactors factors) {

    /** A book in outline; {@code version} is the digest of its text, and the maps give names by id. */
    record BookOutline(
            String id,
            String name,
            String utility,
            String version,
            Map<String, String> schedules,
            Map<String, String> values) {
        static BookOutline of(String id, Edition edition) {
            Book book = edition.book();
            Map<String, String> schedules = new LinkedHashMap<>();
            book.schedules().forEach((key, schedule) -> schedules.put(key, schedule.name()));
            Map<String, String> values = new LinkedHashMap<>();
            book.values().forEach((key, spec) -> values.put(key, spec.label()));
            return new BookOutline(id, book.name(), book.utility(), edition.digest(), schedules, values);
        }
    }

    @GetMapping
    @Operation(summary = "List the office's books")
    List<BookOutline> books() {
        TariffCatalog catalog = library.catalog();
        return catalog.ids().stream()
                .map(id -> BookOutline.of(id, catalog.edition(id)))
                .toList();
    }

    @GetMapping("/{id}")
    @Operation(summary = "Get a book's schedules and the values that it declares")
    BookOutline book(@PathVariable String id) {
        return BookOutline.of(id, library.get(id));
    }

    @GetMapping("/{id}/readings")
    @Operation(summary = "List how a book settles the unclear passages of its tariff")
    List<Interpretation> readings(@PathVariable String id) {
        return library.get(id).book().readings();
    }

    @GetMapping("/{id}/coverage")
    @Operation(summary = "List every clause of a book's tariff, and what computes it or records it")
    Coverage coverage(@PathVariable String id) {
        return Coverage.of(library.get(id).book());
    }

    @GetMapping("/{id}/values")
    @Operation(summary = "List the rate factors supplied for a book")
    List<RateFactor> values(@PathVariable String id) {
        library.get(id);
        return factors.of(id);
    }

    @PostMapping("/{id}/values")
    @Requires(Permission.SET_RATES)
    @Operation(summary = "Supply a rate factor, in place of any of the same name and date")
    RateFactor setValue(@PathVariable String id, @RequestBody NewRateFactor request) {
        library.get(id);
        factors.set(request.in(id));
        return request.in(id);
    }
}
