package org.ratebook.office.collections;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.collections.DueNotice;
import org.ratebook.engine.collections.Notice;
import org.ratebook.engine.collections.NoticeTimeline;
import org.ratebook.engine.terms.NoticeRule.Delivery;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.standing.Watchlist;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The notices on record, and those that staff give: calls, visits, deliveries and postings. */
@Service
public class Notices {

    private final JdbcClient jdbc;
    private final Ledger ledger;
    private final Accounts accounts;
    private final Dossiers dossiers;
    private final Noticing noticing;
    private final NoticeWriter writer;
    private final Watchlist watchlist;
    private final ActingUser user;

    Notices(
            JdbcClient jdbc,
            Ledger ledger,
            Accounts accounts,
            Dossiers dossiers,
            Noticing noticing,
            NoticeWriter writer,
            Watchlist watchlist,
            ActingUser user) {
        this.jdbc = jdbc;
        this.ledger = ledger;
        this.accounts = accounts;
        this.dossiers = dossiers;
        this.noticing = noticing;
        this.writer = writer;
        this.watchlist = watchlist;
        this.user = user;
    }

    /**
     * A notice that staff have given.
     *
     * @param kind one of the book's, such as {@code final}
     * @param note who was reached, or where it was left
     */
    public record NewNotice(
            String kind, Delivery by, @Nullable String note) {}

    /** What has fallen due by a day and has not been given. */
    public List<DueNotice> due(long accountId, LocalDate day) {
        return dossiers.find(accountId, day).map(Noticing::dueAsSent).orElse(List.of());
    }

    /** Records a notice given on a day. One that would not count, as when it is too early, is refused. */
    @Transactional
    public IssuedNotice give(long accountId, NewNotice request, LocalDate day) {
        ledger.lock(List.of(accountId));
        Dossier file = dossiers.of(accountId, day);
        Notice notice =
                NoticeTimeline.give(file.inquiry(), file.factsAsSent(any -> true), request.kind(), request.by());
        long id = writer.write(List.of(new NoticeWriter.Draft(file, notice, day, user.name(), request.note())))
                .get(0);
        changed(accountId, day, "Gave notice " + id + " by " + Words.of(request.by()) + ": " + notice.label());
        return get(id);
    }

    /** Takes back a notice that did not reach the customer. It counts for nothing, and falls due again. */
    @Transactional
    public IssuedNotice withdraw(long id, String reason, LocalDate day) {
        ledger.lock(List.of(get(id).accountId()));
        IssuedNotice notice = get(id);
        new MoneyChecks()
                .reason(reason)
                .require(notice.withdrawnFor() == null, "", "The notice is already withdrawn.", "")
                .refuseIfAny();
        noticing.withdraw(notice.accountId(), id, day, reason);
        changed(notice.accountId(), day, "Withdrew notice " + id + ": " + reason);
        return get(id);
    }

    public IssuedNotice get(long id) {
        return jdbc.sql(IssuedNotice.SELECT + "where n.id = ?")
                .param(id)
                .query(IssuedNotice.class)
                .optional()
                .orElseThrow(() -> new NotFound("Notice " + id));
    }

    /** Newest first, withdrawn ones included. */
    public Paged<IssuedNotice> of(long accountId, Paging paging) {
        return paging.fetch(
                jdbc.sql(IssuedNotice.SELECT
                                + "where n.account_id = :id order by n.day desc, n.id desc limit :limit offset :offset")
                        .param("id", accountId),
                IssuedNotice.class);
    }

    /** Those sent by a day, newest first. */
    Paged<IssuedNotice> sentBy(LocalDate day, Paging paging) {
        return paging.fetch(
                jdbc.sql(
                                IssuedNotice.SELECT
                                        + "where n.sent_on <= :day order by n.sent_on desc, n.id desc limit :limit offset :offset")
                        .param("day", day),
                IssuedNotice.class);
    }

    /** Logs a change that bears on the account's notices, and has them looked at again. */
    void changed(long accountId, LocalDate day, String change) {
        accounts.log(accountId, change);
        watchlist.lookAgain(accountId, day);
        noticing.refreshTasks(dossiers.find(accountId, day).stream().toList());
    }
}
