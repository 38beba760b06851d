package org.ratebook.office.fieldwork.api;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.decision.Objection;
import org.ratebook.office.fieldwork.CrewReport;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.fieldwork.FieldOrders;
import org.ratebook.office.fieldwork.OrderKind;
import org.ratebook.office.fieldwork.OrderRequest;
import org.ratebook.office.fieldwork.files.FieldOrderPdfs;
import org.ratebook.office.fieldwork.sql.FieldOrderStore;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Reason;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/field-orders")
@Requires(Permission.VIEW)
@Tag(name = "Field orders")
record FieldOrderApi(FieldOrders orders, FieldOrderPdfs pdfs, OfficeClock clock, FieldOrderStore store) {

    record CheckedOrder(
            FieldOrder order, LocalDate checkedFor, List<Objection> objections, List<String> instructions) {}

    @GetMapping
    @Operation(summary = "The queue: open orders, unless another status is asked for")
    Paged<FieldOrder> queue(
            @RequestParam(required = false) FieldOrder.@Nullable Status status,
            @RequestParam(required = false) @Nullable OrderKind kind,
            Paging paging) {
        return store.queue(requireNonNullElse(status, FieldOrder.Status.OPEN), kind, paging);
    }

    @PostMapping
    @Requires(Permission.SERVE_CUSTOMERS)
    @Operation(summary = "Open an order; a shut-off or a restoration is ordered under Collections")
    FieldOrder open(@RequestBody OrderRequest request) {
        return orders.open(request.order(), clock.today());
    }

    @GetMapping("/{id}")
    @Operation(summary = "An order, with whatever now objects to carrying it out")
    CheckedOrder get(@PathVariable long id) {
        FieldOrder order = orders.get(id);
        LocalDate day = FieldOrderPdfs.workDay(order, clock.today());
        return new CheckedOrder(order, day, orders.verdict(order, day).objections(), orders.instructions(order, day));
    }

    @GetMapping("/{id}/pdf")
    @Operation(summary = "The printed order")
    ResponseEntity<byte[]> pdf(@PathVariable long id) {
        return pdfs.download(id, clock.today());
    }

    @PostMapping("/{id}/complete")
    @Requires(Permission.SERVE_CUSTOMERS)
    @Operation(summary = "Record that an order was carried out")
    FieldOrder complete(@PathVariable long id, @RequestBody CrewReport report) {
        return orders.report(id, report, clock.today());
    }

    @PostMapping("/{id}/cancel")
    @Requires(Permission.SERVE_CUSTOMERS)
    @Operation(summary = "Cancel an order, with a reason")
    FieldOrder cancel(@PathVariable long id, @RequestBody Reason cancellation) {
        return orders.cancel(id, clock.today(), cancellation.reason());
    }
}
