package org.ratebook.office.collections;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.collections.Notice;
import org.ratebook.engine.collections.NoticeTimeline;
import org.ratebook.engine.decision.Paragraph;
import org.ratebook.engine.terms.NoticeRule.Delivery;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.fieldwork.FieldOrders;
import org.ratebook.office.fieldwork.NewOrder;
import org.ratebook.office.fieldwork.OrderKind;
import org.ratebook.office.platform.Words;
import org.springframework.stereotype.Component;

/** Sends a crew to post or deliver a notice. The notice counts from the day that the order is completed. */
@Component
class Postings {

    /** Begins the reference of such an order; the way and the kind of notice follow. */
    static final String REFERENCE = "notice:";

    private final Services services;
    private final Dossiers dossiers;
    private final FieldOrders orders;

    Postings(Services services, Dossiers dossiers, FieldOrders orders) {
        this.services = services;
        this.dossiers = dossiers;
        this.orders = orders;
    }

    /** The order carries the notice's wording as of today. */
    FieldOrder order(long accountId, Notices.NewNotice request, LocalDate today) {
        if (request.by() != Delivery.POSTING && request.by() != Delivery.DELIVERY && request.by() != Delivery.VISIT) {
            throw new Refusal(new Problem(
                    "by",
                    "A crew can only post, deliver or visit.",
                    "Choose one of those, or record the notice yourself."));
        }
        Dossier file = dossiers.of(accountId, today);
        Notice notice =
                NoticeTimeline.give(file.inquiry(), file.factsAsSent(any -> true), request.kind(), request.by());
        ServiceDetails service = services.ofAccount(accountId).stream()
                .filter(each -> each.service().activeOn(today))
                .findFirst()
                .orElseThrow(() -> new Refusal("The account has no running service.", "No notice is needed."));
        String wording =
                notice
                        .text(
                                file.edition().book(),
                                file.account().name(),
                                file.debtor().serviceAddress())
                        .stream()
                        .map(Paragraph::text)
                        .collect(joining(" "));
        return orders.open(
                new NewOrder(
                        service.id(),
                        OrderKind.POSTING,
                        today,
                        notice.label() + ", by " + Words.of(request.by()),
                        REFERENCE + Words.of(request.by()) + ":" + request.kind(),
                        wording),
                today);
    }

    static Notices.NewNotice notice(String reference, @Nullable String note) {
        String[] parts = reference.split(":", 2);
        return new Notices.NewNotice(parts[1], Words.parse(Delivery.class, parts[0]), note);
    }
}
