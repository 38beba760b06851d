package org.ratebook.office.collections;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ratebook.engine.collections.AccountFacts;
import org.ratebook.engine.collections.DueNotice;
import org.ratebook.engine.collections.GivenNotice;
import org.ratebook.engine.collections.Notice;
import org.ratebook.engine.collections.NoticeTimeline;
import org.ratebook.engine.terms.NoticeRule.Delivery;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.Copy;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Gives and withdraws notices for sets of accounts, and keeps the list of those that only staff can give. */
@Component
class Noticing {

    private final JdbcClient jdbc;
    private final Copy copy;
    private final NoticeWriter writer;
    private final Charges charges;
    private final OfficeClock clock;

    Noticing(JdbcClient jdbc, Copy copy, NoticeWriter writer, Charges charges, OfficeClock clock) {
        this.jdbc = jdbc;
        this.copy = copy;
        this.writer = writer;
        this.charges = charges;
        this.clock = clock;
    }

    private record Task(long accountId, DueNotice notice) {}

    /** Mails every notice that is due and can go by mail, and returns the dossiers with them on record. */
    List<Dossier> mailDue(List<Dossier> files, Counts counts) {
        LocalDate today = clock.today();
        List<NoticeWriter.Draft> mail = new ArrayList<>();
        List<Task> tasks = new ArrayList<>();
        List<Dossier> after = new ArrayList<>();
        for (Dossier before : files) {
            Dossier file = before;
            List<DueNotice> due = due(file, file.facts());
            for (var next = mailable(due); next.isPresent(); next = mailable(due)) {
                Notice notice = NoticeTimeline.give(
                        file.inquiry(), file.facts(), next.get().kind(), Delivery.MAIL);
                mail.add(new NoticeWriter.Draft(
                        file, notice, today.isAfter(file.day()) ? today : file.day(), "close of day", null));
                file = file.with(notice.given());
                due = due(file, file.facts());
            }
            due.forEach(notice -> tasks.add(new Task(before.id(), notice)));
            after.add(file);
        }
        writer.write(mail);
        replaceTasks(files, tasks);
        counts.add("Notices", mail.size());
        return after;
    }

    /** Withdraws the day's notices whose bills turn out to have been paid by the end of it. */
    long withdrawPaid(List<Dossier> files, LocalDate day) {
        long count = 0;
        for (Dossier file : files) {
            for (Dossier.Sent notice : file.notices()) {
                GivenNotice given = notice.given();
                boolean forFinding = file.findings().stream()
                        .anyMatch(finding -> given.subjects().contains(finding.subject()));
                if (given.on().equals(day) && !forFinding && !file.stillConcerns(given)) {
                    withdraw(file.id(), notice.id(), day, "What it was for had been paid by its date");
                    count++;
                } else if (given.on().equals(day)
                        && !forFinding
                        && file.facts().plans().stream().anyMatch(plan -> plan.brokenOn() == null)) {
                    withdraw(file.id(), notice.id(), day, "A payment plan was being kept on its date");
                    count++;
                }
            }
        }
        return count;
    }

    void withdraw(long accountId, long noticeId, LocalDate day, String reason) {
        jdbc.sql("update notice set withdrawn_for = ? where id = ?")
                .params(reason, noticeId)
                .update();
        charges.takeBack(accountId, NoticeWriter.occasion(noticeId), day, "the notice was withdrawn");
    }

    /** Brings the staff's list up to date between closes. */
    void refreshTasks(List<Dossier> files) {
        replaceTasks(
                files,
                files.stream()
                        .flatMap(file -> dueAsSent(file).stream().map(notice -> new Task(file.id(), notice)))
                        .toList());
    }

    static List<DueNotice> dueAsSent(Dossier file) {
        return due(file, file.factsAsSent(any -> true));
    }

    /** An account with no service left to lose gets no more warnings. */
    private static List<DueNotice> due(Dossier file, AccountFacts facts) {
        return file.served() ? NoticeTimeline.due(file.inquiry(), facts) : List.of();
    }

    private static Optional<DueNotice> mailable(List<DueNotice> due) {
        return due.stream().filter(DueNotice::canBeMailed).findFirst();
    }

    private void replaceTasks(List<Dossier> files, List<Task> tasks) {
        jdbc.sql("delete from notice_task where account_id = any(?)")
                .param(files.stream().mapToLong(Dossier::id).toArray())
                .update();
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
