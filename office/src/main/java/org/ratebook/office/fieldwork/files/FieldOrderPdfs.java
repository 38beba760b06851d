package org.ratebook.office.fieldwork.files;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.fieldwork.FieldOrders;
import org.ratebook.office.platform.pdf.Pdfs;
import org.ratebook.office.platform.settings.Letterhead;
import org.ratebook.office.platform.settings.Settings;
import org.ratebook.office.platform.web.Downloads;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;

/** The printed order that a crew takes along. */
@Component
public record FieldOrderPdfs(FieldOrders orders, Pdfs pdfs, Settings settings) {

    /** The day for which an order is checked: the one scheduled, or today once that has passed. */
    public static LocalDate workDay(FieldOrder order, LocalDate today) {
        return order.scheduledFor().isAfter(today) ? order.scheduledFor() : today;
    }

    /** Refused while anything objects, so that no crew leaves with an order that it may not carry out. */
    public ResponseEntity<byte[]> download(long id, LocalDate today) {
        FieldOrder order = orders.get(id);
        LocalDate day = workDay(order, today);
        orders.verdict(order, day).require();
        var meters = orders.service(order).map(service -> service.metersOn(day)).orElse(List.of());
        List<String> instructions = orders.instructions(order, day);
        Letterhead office = Letterhead.from(settings);
        Map<String, Object> model =
                Map.of("order", order, "day", day, "meters", meters, "instructions", instructions, "office", office);
        return Downloads.pdf("field-order-" + id + ".pdf", pdfs.render("fieldwork/orderPdf", model));
    }
}
