package org.ratebook.office.collections.rules;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ratebook.engine.account.AccountPosition;
import org.ratebook.engine.account.DelinquencySnapshot;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.account.ServiceNotice;
import org.ratebook.office.collections.AssessedCharges;
import org.ratebook.office.collections.sql.NoticeStore;
import org.ratebook.office.collections.sql.NoticeWriter;
import org.springframework.stereotype.Component;

/** Mails and withdraws notices for sets of accounts. */
@Component
public record NoticeIssuer(NoticeStore store, NoticeWriter writer, AssessedCharges charges) {

    public static final String UNFOUNDED = "What it was for had been paid, cancelled or arranged by its date";

    /** Mails every notice that is due and can go by mail, and returns the accounts with them on record. */
    Map<Long, DelinquencySnapshot> mailDue(
            Map<Long, DelinquencySnapshot> accounts, LocalDate sentOn, CloseOfDayCounts counts) {
        List<NoticeWriter.Draft> mail = new ArrayList<>();
        Map<Long, DelinquencySnapshot> after = new TreeMap<>(accounts);
        accounts.forEach((id, account) -> {
            List<ServiceNotice> due = account.mail(sentOn);
            if (!due.isEmpty()) {
                due.forEach(notice -> mail.add(new NoticeWriter.Draft(id, notice, "close of day", null)));
                AccountPosition position = account.position();
                List<Event.NoticeGiven> given = due.stream()
                        .map(notice -> notice.event(Long.MAX_VALUE, Long.MAX_VALUE))
                        .toList();
                after.put(id, account.with(position.history().with(given), position.day()));
            }
        });
        writer.write(mail);
        store.refreshTasks(after);
        counts.add("Notices", mail.size());
        return after;
    }

    /** Withdraws the notices, from a day on, for which it turns out that nothing was past due. */
    int withdrawUnfounded(long accountId, AccountPosition hindsight, LocalDate from) {
        List<Event.NoticeGiven> unfounded = hindsight.unfoundedNotices().stream()
                .filter(notice -> !notice.given().on().isBefore(from))
                .toList();
        unfounded.forEach(
                notice -> withdraw(accountId, notice.id(), notice.given().on(), UNFOUNDED));
        return unfounded.size();
    }

    public void withdraw(long accountId, long noticeId, LocalDate day, String reason) {
        store.withdraw(noticeId, reason);
        charges.reverseFees(accountId, NoticeWriter.occasion(noticeId), day, "the notice was withdrawn");
    }
}
