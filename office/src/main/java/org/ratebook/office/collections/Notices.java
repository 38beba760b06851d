package org.ratebook.office.collections;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.account.DelinquencySnapshot;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.collections.DueNotice;
import org.ratebook.engine.terms.NoticeRule.Delivery;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.closeofday.CloseOfDayQueue;
import org.ratebook.office.collections.rules.NoticeIssuer;
import org.ratebook.office.collections.sql.NoticeStore;
import org.ratebook.office.collections.sql.NoticeWriter;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The notices on record, and those that staff give: calls, visits, deliveries and postings. */
@Service
public class Notices {

    private final NoticeStore store;
    private final Ledger ledger;
    private final Accounts accounts;
    private final NoticeIssuer issuer;
    private final NoticeWriter writer;
    private final CloseOfDayQueue queue;
    private final ActingUser user;
    private final DelinquencySnapshots snapshots;

    Notices(
            NoticeStore store,
            Ledger ledger,
            Accounts accounts,
            NoticeIssuer issuer,
            NoticeWriter writer,
            CloseOfDayQueue queue,
            ActingUser user,
            DelinquencySnapshots snapshots) {
        this.store = store;
        this.ledger = ledger;
        this.accounts = accounts;
        this.issuer = issuer;
        this.writer = writer;
        this.queue = queue;
        this.user = user;
        this.snapshots = snapshots;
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
        return snapshots.of(accountId, day).dueNotices();
    }

    /** Records a notice given on a day. One that would not count, as when it is too early, is refused. */
    @Transactional
    public IssuedNotice give(long accountId, NewNotice request, LocalDate day) {
        ledger.lock(List.of(accountId));
        IssuedNotice given = get(writer.write(snapshots.of(accountId, day).give(request.kind(), request.by()).stream()
                        .map(notice -> new NoticeWriter.Draft(accountId, notice, user.name(), request.note()))
                        .toList())
                .get(0));
        changed(accountId, day, "Gave notice " + given.id() + " by " + Words.of(request.by()) + ": " + given.label());
        return given;
    }

    /** The wording of the notices that a crew must leave when it carries out a shut-off. */
    public List<String> toLeave(FieldOrder order, String ground, LocalDate day) {
        DelinquencySnapshot before = snapshots.of(order.accountId(), day);
        DelinquencySnapshot after = before.with(
                before.position()
                        .history()
                        .with(List.of(new Event.ShutOff(0, order.serviceId(), ground, false, day, null, false))),
                day);
        return after.dueNotices().stream()
                .filter(due -> due.afterShutOff() && !due.canBeMailed())
                .flatMap(due -> after.give(due.kind(), due.ways().get(0)).stream())
                .map(notice -> notice.notice().label() + ": " + writer.wording(order.accountId(), notice))
                .toList();
    }

    /** Withdraws a notice that did not reach the customer. It no longer counts, and becomes due again. */
    @Transactional
    public IssuedNotice withdraw(long id, String reason, LocalDate day) {
        ledger.lock(List.of(get(id).accountId()));
        IssuedNotice notice = get(id);
        new MoneyChecks()
                .reason(reason)
                .require(notice.withdrawnFor() == null, "", "The notice is already withdrawn.", "")
                .refuseIfAny();
        issuer.withdraw(notice.accountId(), id, day, reason);
        changed(notice.accountId(), day, "Withdrew notice " + id + ": " + reason);
        return get(id);
    }

    public IssuedNotice get(long id) {
        return store.find(id).orElseThrow(() -> new NotFound("Notice " + id));
    }

    /** Newest first, withdrawn ones included. */
    public Paged<IssuedNotice> of(long accountId, Paging paging) {
        return store.of(accountId, paging);
    }

    /** Logs a change that bears on the account's notices, and has them recalculated. */
    public void changed(long accountId, LocalDate day, String change) {
        accounts.log(accountId, change);
        queue.recalculateFrom(accountId, day);
        store.refreshTasks(Map.of(accountId, snapshots.of(accountId, day)));
    }
}
