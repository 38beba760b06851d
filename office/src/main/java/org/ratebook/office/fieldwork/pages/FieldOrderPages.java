package org.ratebook.office.fieldwork.pages;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.accounts.NewMeter;
import org.ratebook.office.accounts.ScheduleCatalog;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.accounts.pages.AccountFrame;
import org.ratebook.office.accounts.pages.AccountFrames;
import org.ratebook.office.accounts.pages.ReadingFields;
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
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Reason;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@Requires(Permission.VIEW)
record FieldOrderPages(
        FieldOrders orders,
        FieldOrderPdfs pdfs,
        Services services,
        ScheduleCatalog catalog,
        AccountFrames frames,
        OfficeClock clock,
        FieldOrderStore store) {

    /** {@code meterRead} is the meter that was there, and {@code meter} the one set in its place. */
    record ReportForm(
            LocalDate date,
            @Nullable String note,
            @Nullable String meterRead,
            Map<String, String> readings,
            @Nullable String meter,
            @Nullable BigDecimal multiplier,
            @Nullable Integer dials,
            @Nullable BigDecimal errorPercent) {

        CrewReport toCrewReport() {
            return new CrewReport(
                    date,
                    note,
                    meterRead == null ? null : ReadingFields.read(readings, "face", meterRead),
                    meter == null ? null : new NewMeter(ReadingFields.read(readings, "new", meter), multiplier, dials),
                    errorPercent);
        }
    }

    @GetMapping("/field-orders")
    @MenuItem(section = Section.METERS, order = 60, label = "Field orders")
    ModelAndView queue(
            @RequestParam(required = false) FieldOrder.@Nullable Status status,
            @RequestParam(required = false) @Nullable OrderKind kind,
            Paging paging) {
        FieldOrder.Status shown = requireNonNullElse(status, FieldOrder.Status.OPEN);
        return Pages.show("fieldwork/queue", "orders", store.queue(shown, kind, paging), "status", shown, "kind", kind);
    }

    @GetMapping("/accounts/{number}/field-orders")
    ModelAndView ofAccount(@PathVariable String number) {
        AccountFrame frame = frames.of(number, "field-orders");
        long accountId = frame.account().id();
        return Pages.show("fieldwork/account", "frame", frame)
                .addObject("orders", orders.ofAccount(accountId))
                .addObject("services", services.ofAccount(accountId));
    }

    @PostMapping("/field-orders")
    @Requires(Permission.SERVE_CUSTOMERS)
    ModelAndView open(@Form OrderRequest request) {
        FieldOrder order = orders.open(request.order(), clock.today());
        return Pages.done("Order opened.", "/field-orders/{id}", order.id());
    }

    @GetMapping("/field-orders/{id}")
    ModelAndView show(@PathVariable long id) {
        FieldOrder order = orders.get(id);
        LocalDate day = FieldOrderPdfs.workDay(order, clock.today());
        Optional<ServiceDetails> service = orders.service(order);
        return Pages.show("fieldwork/order", "order", order)
                .addObject("day", day)
                .addObject(
                        "meters",
                        service.map(details -> details.metersOn(clock.today())).orElse(List.of()))
                .addObject(
                        "needs",
                        service.map(details -> catalog.snapshot().of(details, day))
                                .orElse(null))
                .addObject("objections", orders.verdict(order, day).objections())
                .addObject("instructions", orders.instructions(order, day));
    }

    @GetMapping("/field-orders/{id}/pdf")
    ResponseEntity<byte[]> pdf(@PathVariable long id) {
        return pdfs.download(id, clock.today());
    }

    @PostMapping("/field-orders/{id}/complete")
    @Requires(Permission.SERVE_CUSTOMERS)
    ModelAndView complete(@PathVariable long id, @Form ReportForm report) {
        orders.report(id, report.toCrewReport(), clock.today());
        return Pages.done("Order completed.", "/field-orders/{id}", id);
    }

    @PostMapping("/field-orders/{id}/cancel")
    @Requires(Permission.SERVE_CUSTOMERS)
    ModelAndView cancel(@PathVariable long id, @Form Reason cancellation) {
        orders.cancel(id, clock.today(), cancellation.reason());
        return Pages.done("Order cancelled.", "/field-orders/{id}", id);
    }
}
