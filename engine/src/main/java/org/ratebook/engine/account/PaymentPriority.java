package org.ratebook.engine.account;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.Event.Charge;
import org.ratebook.engine.account.Event.Credit;
import org.ratebook.engine.terms.ChargeKind;
import org.ratebook.engine.terms.PaymentTerms;

/**
 * The order in which payments are applied to open items on one day. Billed amounts come first, by due date, so a
 * customer who pays the amount due is never late. The book orders the rest: see {@link PaymentTerms}.
 *
 * @param askedUntil installments due on or after this day have not been billed yet
 * @param noticedThrough the last day whose notices have gone out
 */
record PaymentPriority(AccountHistory history, LocalDate day, LocalDate askedUntil, LocalDate noticedThrough) {

    /** Compares runs of digits as numbers, so that bill 99 comes before bill 100. */
    static final Comparator<String> KEYS = PaymentPriority::compareKeys;

    static final Comparator<Charge> CHARGES = Comparator.comparing(Charge::date).thenComparing(Charge::key, KEYS);
    static final Comparator<Credit> CREDITS = Comparator.comparing(Credit::date).thenComparing(Credit::key, KEYS);

    private enum Urgency {
        PAST_DUE,
        ASKED,
        WITHHELD,
        UNBILLED,
        LATER_INSTALLMENT,
        PUT_OFF
    }

    private record Ranked(ReplayItem item, Urgency urgency, int first, long day, int withinBill) {}

    private static final Comparator<Ranked> ORDER = Comparator.comparing(Ranked::urgency)
            .thenComparingInt(ranked -> ranked.urgency() == Urgency.PAST_DUE ? ranked.first() : 0)
            .thenComparingLong(Ranked::day)
            .thenComparingInt(Ranked::first)
            .thenComparing(ranked -> ranked.item().billedOn, CHARGES)
            .thenComparingInt(Ranked::withinBill)
            .thenComparing(ranked -> ranked.item().charge, CHARGES)
            .thenComparingLong(ranked -> ranked.item().service);

    /** The order without this day's notices, which must not change the position that they were based on. */
    PaymentPriority asTheDayBegins() {
        return new PaymentPriority(history, day, askedUntil, day.minusDays(1));
    }

    List<ReplayItem> sort(List<ReplayItem> items) {
        return items.size() < 2
                ? List.copyOf(items)
                : items.stream().map(this::rank).sorted(ORDER).map(Ranked::item).toList();
    }

    /** Withheld charges keep their due-date order if the payment fits that order exactly, or covers all arrears. */
    List<ReplayItem> sortFor(Money sum, List<ReplayItem> items) {
        List<ReplayItem> usual = sort(items);
        if (usual.stream().noneMatch(item -> urgency(item) == Urgency.WITHHELD) || paysExactly(sum, usual)) {
            return usual;
        }
        List<ReplayItem> asAsked =
                usual.stream().sorted(Comparator.comparing(this::askedFor)).toList();
        Money arrears = ReplayItem.total(usual.stream().filter(item -> item.isPastDue(day)));
        return paysExactly(sum, asAsked) || sum.compareTo(arrears) >= 0 ? asAsked : usual;
    }

    private LocalDate askedFor(ReplayItem item) {
        if (item.isPastDue(day)) {
            return LocalDate.MIN;
        }
        LocalDate payBy = item.payBy();
        return payBy == null || item.isInstallmentFrom(askedUntil) ? LocalDate.MAX : payBy;
    }

    static boolean paysExactly(Money sum, List<ReplayItem> items) {
        Money left = sum;
        for (int at = 0; at < items.size() && left.signum() > 0; at++) {
            left = left.minus(items.get(at).unpaid);
        }
        return left.isZero();
    }

    /**
     * Whether the customer may be withholding payment: the item is disputed, or a back-bill that they did not cause.
     * Payments then go to later bills first, until a shut-off notice demands it, which none does while it is protected.
     */
    boolean isWithheld(ReplayItem item) {
        String key = history.contestedWith(item.charge).key();
        if (item.plan != null || item.repayment != null || !history.isContested(key)) {
            return false;
        }
        return Stream.concat(
                        history.all(Event.Dispute.class).stream()
                                .filter(dispute -> dispute.charge().equals(key) && dispute.isOpenOn(day))
                                .map(Event.Dispute::raised),
                        history.corrects(key).filter(corrects -> !corrects.customerCaused()).stream()
                                .map(corrects -> item.charge.date()))
                .anyMatch(since -> history.all(Event.NoticeGiven.class).stream()
                        .map(Event.NoticeGiven::given)
                        .noneMatch(notice -> notice.notBefore() != null
                                && notice.subjects().contains(item.billedOn.key())
                                && notice.on().isAfter(since)
                                && !notice.sentOn().isAfter(noticedThrough)));
    }

    private Ranked rank(ReplayItem item) {
        Urgency urgency = urgency(item);
        LocalDate payBy = item.payBy();
        long by = payBy == null ? 0 : payBy.toEpochDay();
        PaymentTerms terms = item.service == 0
                ? null
                : history.service(item.service).book().terms().payments();
        ChargeKind kind = item.charge.kind();
        // Disputed bills are paid newest first, since a tariff may protect the oldest only if later ones are paid.
        return new Ranked(
                item,
                urgency,
                terms == null ? Integer.MAX_VALUE : place(terms.first(), kind),
                urgency == Urgency.WITHHELD ? -by : by,
                terms == null ? Integer.MAX_VALUE : place(terms.withinBill(), kind));
    }

    private Urgency urgency(ReplayItem item) {
        if (item.payBy() == null) {
            return item.deferred ? Urgency.PUT_OFF : Urgency.UNBILLED;
        } else if (item.isPastDue(day)) {
            return isWithheld(item) ? Urgency.WITHHELD : Urgency.PAST_DUE;
        } else if (!history.contestedWith(item.charge).equals(item.charge) && isWithheld(item)) {
            return Urgency.WITHHELD;
        }
        return item.isInstallmentFrom(askedUntil) ? Urgency.LATER_INSTALLMENT : Urgency.ASKED;
    }

    private static int place(List<ChargeKind> order, ChargeKind kind) {
        return order.contains(kind) ? order.indexOf(kind) : Integer.MAX_VALUE;
    }

    private static int compareKeys(String one, String other) {
        for (int at = 0; at < Math.min(one.length(), other.length()); at++) {
            if (one.charAt(at) != other.charAt(at)) {
                int longer = Integer.compare(digitsFrom(one, at), digitsFrom(other, at));
                return longer != 0 ? longer : Character.compare(one.charAt(at), other.charAt(at));
            }
        }
        return Integer.compare(one.length(), other.length());
    }

    private static int digitsFrom(String key, int start) {
        int end = start;
        while (end < key.length() && Character.isDigit(key.charAt(end))) {
            end++;
        }
        return end - start;
    }
}
