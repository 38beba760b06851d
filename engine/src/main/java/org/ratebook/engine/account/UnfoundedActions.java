package org.ratebook.engine.account;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.ratebook.engine.account.Event.Charge;
import org.ratebook.engine.terms.ShutOffTerms;

/**
 * Finds late charges, notices and shut-offs for which, in hindsight, nothing was past due. It does not use a book's
 * amounts or periods, so a new version of a book cannot cause a false finding.
 */
public final class UnfoundedActions {

    private UnfoundedActions() {}

    /** Describes each such late charge, notice and shut-off from a day on. */
    public static List<String> in(AccountHistory history, LocalDate from) {
        AccountPosition position = history.inHindsight(history.lastDay(from));
        Stream<String> charges = history.all(Event.LateCharge.class).stream()
                .flatMap(late -> Stream.ofNullable(history.charge(late.charge())))
                .filter(charge -> !charge.date().isBefore(from) && history.reversedOn(charge.key()) == null)
                .filter(charge -> !hadCause(position, charge))
                .map(charge -> "a late charge of " + charge.date() + " for nothing past due");
        Stream<String> notices = position.unfoundedNotices().stream()
                .filter(notice -> !notice.given().on().isBefore(from))
                .map(notice -> "a notice of " + notice.given().on() + " for nothing past due");
        Stream<String> shutOffs = history.all(Event.ShutOff.class).stream()
                .filter(off -> !off.wrongful() && !off.date().isBefore(from) && isUnfounded(history, off))
                .map(off -> "a shut-off of " + off.date() + " for what had been paid or was not owed");
        return Stream.of(charges, notices, shutOffs).flatMap(each -> each).toList();
    }

    /** Whether, the night before a shut-off, no bill under notice was past due or the notice's amount was paid. */
    public static boolean isUnfounded(AccountHistory history, Event.ShutOff off) {
        if (!ShutOffTerms.BILL_GROUNDS.contains(off.ground())) {
            return false;
        }
        // A notice counts again here if the payment for which it was withdrawn has been reversed.
        AccountHistory honored = history.withoutPaymentsReversedFrom(LocalDate.MIN)
                .with(history.all(Event.NoticeWithdrawn.class).stream()
                        .map(Event.NoticeWithdrawn::notice)
                        .toList());
        AccountPosition eve = honored.inHindsight(off.date().minusDays(1));
        List<OpenItem> late = eve.items().stream()
                .filter(item -> item.service() == off.service()
                        && item.due() != null
                        && item.due().isBefore(off.date()))
                .toList();
        if (late.isEmpty()) {
            return true;
        }
        // A book may allow a shut-off without notice after a broken plan. Earlier notices then do not count.
        LocalDate since = history.inHindsight(off.date()).lastPlanBroken().orElse(LocalDate.MIN);
        List<Event.NoticeGiven> unfounded = eve.unfoundedNotices();
        List<Event.NoticeGiven> warnings = honored.all(Event.NoticeGiven.class).stream()
                .filter(notice -> !unfounded.contains(notice)
                        && late.stream()
                                .anyMatch(item -> !item.charge()
                                        .date()
                                        .isAfter(notice.given().on())))
                .filter(notice -> notice.isFor(off.service())
                        && notice.asked().signum() > 0
                        && notice.given().notBefore() != null)
                .filter(notice -> !notice.given().sentOn().isBefore(since)
                        && notice.given().sentOn().isBefore(off.date()))
                .sorted(ShutOffFactsBuilder.AS_SENT)
                .toList();
        if (warnings.isEmpty()) {
            return since.equals(LocalDate.MIN) && needsNotice(history.service(off.service()));
        }
        return eve.unpaidOfNotice(warnings.get(warnings.size() - 1)).signum() <= 0
                || late.stream()
                        .noneMatch(item -> warnings.stream()
                                .anyMatch(notice -> notice.given()
                                        .subjects()
                                        .contains(item.bill().key())));
    }

    private static boolean needsNotice(ServiceWithTerms service) {
        ShutOffTerms terms = service.book().terms().shutOff();
        return terms != null
                && Stream.of(ShutOffTerms.NON_PAYMENT, ShutOffTerms.RETURNED_PAYMENT)
                        .flatMap(ground -> Stream.ofNullable(terms.grounds().get(ground)))
                        .noneMatch(ShutOffTerms.Ground::withoutNotice);
    }

    /** Interest added to a bill may have accrued on any earlier day. */
    private static boolean hadCause(AccountPosition position, Charge charge) {
        return charge.due() == null
                ? !position.overdueOn(charge.date()).isEmpty()
                : position.replay().overdue.headMap(charge.date(), true).values().stream()
                        .anyMatch(items -> !items.isEmpty());
    }
}
