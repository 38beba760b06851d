package org.ratebook.engine.simulation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.AccountHistory;
import org.ratebook.engine.account.AccountPosition;
import org.ratebook.engine.account.DelinquencySnapshot;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.account.Event.Charge;
import org.ratebook.engine.account.Event.Credit;
import org.ratebook.engine.account.LateChargeRecalculation;
import org.ratebook.engine.account.ServiceNotice;
import org.ratebook.engine.account.UnfoundedActions;
import org.ratebook.engine.collections.GivenNotice;
import org.ratebook.engine.collections.LateCharges;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.simulation.model.Observed.Letter;
import org.ratebook.engine.terms.ChargeKind;

/** Asks the engine what the office asks it, at the same moments: at close of day, on a bill, and after any change. */
final class EngineCollections {
    private final EngineRecords records;
    private final boolean thorough;
    private final List<Letter> letters = new ArrayList<>();
    private LocalDate closed;

    EngineCollections(EngineRecords records, LocalDate opened, boolean thorough) {
        this.records = records;
        this.closed = opened;
        this.thorough = thorough;
    }

    List<Letter> letters() {
        return letters;
    }

    DelinquencySnapshot delinquency(LocalDate day) {
        long total = 0;
        Set<LocalDate> periods = new HashSet<>();
        LocalDate yearAgo = day.minusYears(1);
        for (Event entry : records.entries()) {
            if (entry instanceof Charge bill
                    && bill.kind() == ChargeKind.BILL
                    && records.stands(bill.key())
                    && bill.date().isAfter(yearAgo)
                    && !bill.date().isAfter(day)) {
                total += bill.amount().cents();
                periods.add(bill.date());
            }
        }
        Money monthly = new Money(periods.isEmpty() ? 0 : (2 * total + periods.size()) / (2L * periods.size()));
        return new DelinquencySnapshot(records.from(day), new DelinquencySnapshot.Customer(monthly, null), day);
    }

    void closeThrough(LocalDate today) {
        if (thorough) {
            records.lookAgain(closed.plusDays(1));
        }
        while (!records.wake.isAfter(today)) {
            LocalDate day = records.wake;
            post(LateChargeRecalculation.of(records.from(day), day, day, LateChargeRecalculation.Extent.ALL));
            DelinquencySnapshot account = delinquency(day);
            withdrawUnfounded(account.position(), day);
            List<ServiceNotice> due = account.mail(today);
            due.forEach(this::send);
            records.wake = thorough
                    ? day.plusDays(1)
                    : (due.isEmpty() ? account : delinquency(day)).nextDay().orElse(LocalDate.MAX);
            followUp();
        }
        closed = today;
    }

    void chargeInterest(List<Event> draft, LocalDate day) {
        if (records.services.stream().anyMatch(service -> LateCharges.postWithBills(service.book()))) {
            post(LateChargeRecalculation.of(
                    records.from(day).with(draft), day, day, LateChargeRecalculation.Extent.WITH_BILL));
        }
    }

    /** Undoes at once what a change has left without a cause. */
    void followUp() {
        while (!records.changedFrom.equals(LocalDate.MAX)) {
            LocalDate changed = records.changedFrom;
            records.changedFrom = LocalDate.MAX;
            AccountHistory history = records.from(changed);
            LocalDate from = history.earliestAffectedDay(changed);
            records.lookAgain(from);
            if (history.has(Event.LateCharge.class)
                    || history.has(Event.NoticeGiven.class)
                    || history.has(Event.ShutOff.class)) {
                LocalDate last = history.lastDay(from);
                LateChargeRecalculation review =
                        LateChargeRecalculation.of(history, from, last, LateChargeRecalculation.Extent.POSTED);
                if (history.has(Event.NoticeGiven.class)) {
                    withdrawUnfounded(history.inHindsight(last), from);
                }
                reviewShutOffs(history, from);
                post(review);
            }
            recoverWriteOff(changed);
        }
    }

    void send(ServiceNotice drawn) {
        long id = letters.size();
        GivenNotice given = drawn.notice().given();
        records.add(drawn.event(id, records.lastEntry()));
        letters.add(ObservationMapper.AS_THEY_ARE.letter(given, drawn.services(), drawn.asked(), false));
        Assessment fee = drawn.notice().fee();
        if (fee != null) {
            records.charge(
                    "notice:" + id, ChargeKind.FEE, given.on(), null, fee.amount(), Collections.min(drawn.services()));
        }
    }

    /** If what cleared one is itself undone before service is back, it stands again. */
    private void reviewShutOffs(AccountHistory history, LocalDate from) {
        for (Event.ShutOff off : history.all(Event.ShutOff.class)) {
            if (off.date().isBefore(from)) {
                continue;
            }
            boolean wrongful = UnfoundedActions.isUnfounded(history, off) || (off.wrongful() && off.restored() != null);
            if (wrongful != off.wrongful()) {
                var judged = new Event.ShutOff(
                        off.id(), off.service(), off.ground(), off.forDebt(), off.date(), off.restored(), wrongful);
                records.replace(off, judged);
                records.lookAgain(off.date());
            }
        }
    }

    private void withdrawUnfounded(AccountPosition hindsight, LocalDate from) {
        for (Event.NoticeGiven notice : hindsight.unfoundedNotices()) {
            if (!notice.given().on().isBefore(from)) {
                records.replace(notice, new Event.NoticeWithdrawn(notice));
                letters.set(
                        (int) notice.id(),
                        ObservationMapper.AS_THEY_ARE.letter(notice.given(), notice.services(), notice.asked(), true));
                if (records.has("notice:" + notice.id())) {
                    records.reverse("notice:" + notice.id(), notice.given().on());
                }
            }
        }
    }

    private void post(LateChargeRecalculation review) {
        for (Charge wrong : review.reversed()) {
            records.reverse(wrong.key(), wrong.date());
            records.all(Event.LateCharge.class).stream()
                    .filter(late -> late.charge().equals(wrong.key()))
                    .forEach(late -> records.replace(late, new Event.LateCharge(late.charge(), late.name(), true)));
        }
        for (LateChargeRecalculation.ChargeToPost owed : review.missing()) {
            String key = "late-charge:" + owed.charge().id() + (owed.version() == 0 ? "" : ":again-" + owed.version());
            records.charge(
                    key,
                    ChargeKind.LATE_CHARGE,
                    owed.day(),
                    owed.due(),
                    owed.charge().amount(),
                    owed.service());
            records.add(new Event.LateCharge(key, owed.charge().id(), false));
        }
    }

    /** A credit for a debt that was written off puts that much of it back on the books. */
    private void recoverWriteOff(LocalDate day) {
        Money balance = Money.ZERO;
        Money lost = Money.ZERO;
        LocalDate last = day;
        for (Event entry : records.entries()) {
            if (entry instanceof Charge charge && records.stands(charge.key())) {
                balance = balance.plus(charge.amount());
                lost = charge.kind() == ChargeKind.RECOVERY ? lost.minus(charge.amount()) : lost;
            } else if (entry instanceof Credit credit && records.stands(credit.key())) {
                balance = balance.minus(credit.amount());
                lost = credit.kind() == Credit.Kind.WRITE_OFF ? lost.plus(credit.amount()) : lost;
                last = credit.date().isAfter(last) ? credit.date() : last;
            }
        }
        Money recovered = lost.min(balance.negated());
        if (recovered.signum() > 0) {
            records.charge("recovery:" + records.lastEntry(), ChargeKind.RECOVERY, last, null, recovered, null);
        }
    }
}
