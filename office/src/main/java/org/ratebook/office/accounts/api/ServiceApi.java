package org.ratebook.office.accounts.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import org.ratebook.office.accounts.MeterExchange;
import org.ratebook.office.accounts.MeterReading;
import org.ratebook.office.accounts.Meters;
import org.ratebook.office.accounts.MoveOut;
import org.ratebook.office.accounts.Moves;
import org.ratebook.office.accounts.NewMeter;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.ServiceTerms;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Services and their meters, for other systems. Each change answers with the service as it then stands. */
@RestController
@RequestMapping("/api/v1/services/{id}")
@Requires(Permission.SERVE_CUSTOMERS)
@Tag(name = "Services")
record ServiceApi(Services services, Moves moves, Meters meters) {

    record CombinedMeter(LocalDate date, NewMeter meter) {}

    record RemovedMeter(LocalDate date, MeterReading last) {}

    @GetMapping
    @Requires(Permission.VIEW)
    @Operation(summary = "A service with its history of terms and meters")
    ServiceDetails get(@PathVariable long id) {
        return services.get(id);
    }

    @PostMapping("/terms")
    @Operation(summary = "Set the schedule and inputs from a day on")
    ServiceDetails changeTerms(@PathVariable long id, @RequestBody ServiceTerms terms) {
        services.changeTerms(id, terms);
        return get(id);
    }

    @PostMapping("/exchange")
    @Operation(summary = "Exchange a meter")
    ServiceDetails exchange(@PathVariable long id, @RequestBody MeterExchange exchange) {
        meters.exchange(id, exchange);
        return get(id);
    }

    @PostMapping("/combine")
    @Operation(summary = "Add a meter that is billed together with the service's others")
    ServiceDetails combine(@PathVariable long id, @RequestBody CombinedMeter request) {
        meters.combine(id, request.date(), request.meter());
        return get(id);
    }

    @PostMapping("/remove-meter")
    @Operation(summary = "Take out one of several combined meters")
    ServiceDetails remove(@PathVariable long id, @RequestBody RemovedMeter request) {
        meters.remove(id, request.date(), request.last());
        return get(id);
    }

    @PostMapping("/move-out")
    @Operation(summary = "Stop a service")
    ServiceDetails moveOut(@PathVariable long id, @RequestBody MoveOut move) {
        moves.moveOut(id, move);
        return get(id);
    }
}
