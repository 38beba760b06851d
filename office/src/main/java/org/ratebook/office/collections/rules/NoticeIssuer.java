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
import org.ratebook.engine.collections.DueNotice;
import org.ratebook.office.collections.AssessedCharges;
import org.ratebook.office.collections.sql.NoticeWriter;
import org.ratebook.office.collections.sql.SqlIds;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** Gives and withdraws notices for sets of accounts, and keeps the list of those that only staff can give. */
@Component
public record NoticeIssuer(SqlClient jdbc, Copy copy, NoticeWriter writer, AssessedCharges charges) {

    public static final String BASELESS = "What it was for had been paid, cancelled or arranged by its date";

    private record Task(long accountId, DueNotice notice) {}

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
        refreshTasks(after);
        counts.add("Notices", mail.size());
        return after;
    }

    /** Withdraws the notices, from a day on, that turn out to have had nothing past due to be about. */
    int withdrawBaseless(long accountId, AccountPosition hindsight, LocalDate from) {
        List<Event.NoticeGiven> baseless = hindsight.unfoundedNotices().stream()
                .filter(notice -> !notice.given().on().isBefore(from))
                .toList();
        baseless.forEach(
                notice -> withdraw(accountId, notice.id(), notice.given().on(), BASELESS));
        return baseless.size();
    }

    public void withdraw(long accountId, long noticeId, LocalDate day, String reason) {
        jdbc.update("update notice set withdrawn_for = ? where id = ?", reason, noticeId);
        charges.takeBack(accountId, NoticeWriter.occasion(noticeId), day, "the notice was withdrawn");
    }

    /** Brings the staff's list up to date. */
    public void refreshTasks(Map<Long, DelinquencySnapshot> accounts) {
        List<Task> tasks = new ArrayList<>();
        accounts.forEach((id, account) -> account.dueNotices().forEach(notice -> tasks.add(new Task(id, notice))));
        jdbc.update("delete from notice_task where account_id = any(?)", SqlIds.of(accounts.keySet()));
        if (!tasks.isEmpty()) {
            copy.into(
                    "notice_task (account_id, label, ways, since, clause)",
                    tasks,
                    (task, row) -> row.add(task.accountId())
                            .add(task.notice().label())
                            .add(task.notice().ways().stream().map(Words::of).toArray(String[]::new))
                            .add(task.notice().since())
                            .add(task.notice().clause()));
        }
    }
}
