package org.ratebook.engine.account;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.ratebook.engine.account.Event.Charge;

/** Finds the consequences that have outlived their cause. It goes by no book's figures, so a change of book cannot trip it. */
public final class Baseless {

    private Baseless() {}

    /** Each late charge, notice and shut-off from a day on for which nothing was past due, in words. */
    public static List<String> in(AccountHistory history, LocalDate from) {
        AccountPosition position = history.inHindsight(history.lastDay(from));
        Stream<String> charges = history.all(Event.LateCharge.class).stream()
                .flatMap(late -> Stream.ofNullable(history.charge(late.charge())))
                .filter(charge -> !charge.date().isBefore(from) && history.reversedOn(charge.key()) == null)
                .filter(charge -> !hadCause(position, charge))
                .map(charge -> "a late charge of " + charge.date() + " for nothing past due");
        Stream<String> notices = position.baselessNotices().stream()
                .filter(notice -> !notice.given().on().isBefore(from))
                .map(notice -> "a notice of " + notice.given().on() + " for nothing past due");
        Stream<String> shutOffs = Delinquency.baselessShutOffs(history, from).stream()
                .map(off -> "a shut-off of " + off.date() + " for what had been paid or was not owed");
        return Stream.of(charges, notices, shutOffs).flatMap(each -> each).toList();
    }

    /** Interest that goes on a bill may be for any day before it. */
    private static boolean hadCause(AccountPosition position, Charge charge) {
        return charge.due() == null
                ? !position.overdueOn(charge.date()).isEmpty()
                : position.replay().overdue.headMap(charge.date(), true).values().stream()
                        .anyMatch(items -> !items.isEmpty());
    }
}
