package org.ratebook.office.collections.rules;

import java.time.LocalDate;
import java.util.Collections;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.account.ServiceNotice;
import org.ratebook.engine.terms.NoticeRule.Delivery;
import org.ratebook.office.collections.DelinquencySnapshots;
import org.ratebook.office.collections.Notices;
import org.ratebook.office.collections.sql.NoticeWriter;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.fieldwork.FieldOrders;
import org.ratebook.office.fieldwork.NewFieldOrder;
import org.ratebook.office.fieldwork.OrderKind;
import org.ratebook.office.platform.Words;
import org.springframework.stereotype.Component;

/** Sends a crew to post or deliver a notice. The notice counts from the day that the order is completed. */
@Component
public record DoorHangerOrders(FieldOrders orders, DelinquencySnapshots snapshots, NoticeWriter writer) {

    /** Begins the reference of such an order; the delivery method and the kind of notice follow. */
    static final String REFERENCE = "notice:";

    /** The order carries the notice's wording as of today. */
    public FieldOrder order(long accountId, Notices.NewNotice request, LocalDate today) {
        if (request.by() != Delivery.POSTING && request.by() != Delivery.DELIVERY && request.by() != Delivery.VISIT) {
            throw new Refusal(new Problem(
                    "by",
                    "A crew can only post, deliver or visit.",
                    "Choose one of those, or record the notice yourself."));
        }
        ServiceNotice notice = snapshots
                .of(accountId, today)
                .give(request.kind(), request.by())
                .get(0);
        return orders.open(
                new NewFieldOrder(
                        Collections.min(notice.services()),
                        OrderKind.POSTING,
                        today,
                        notice.notice().label() + ", by " + Words.of(request.by()),
                        REFERENCE + Words.of(request.by()) + ":" + request.kind(),
                        writer.wording(accountId, notice)),
                today);
    }

    static Notices.NewNotice notice(String reference, @Nullable String note) {
        String[] parts = reference.split(":", 2);
        return new Notices.NewNotice(parts[1], Words.parse(Delivery.class, parts[0]), note);
    }
}
