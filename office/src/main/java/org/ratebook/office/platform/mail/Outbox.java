package org.ratebook.office.platform.mail;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** Queues mail in the caller's transaction. A bad address is found when sending, so it never stops the caller. */
@Service
public class Outbox {
    private final SqlClient jdbc;
    private final JsonMapper json;
    private final OfficeClock clock;
    private final ChangeLog changes;

    Outbox(SqlClient jdbc, JsonMapper json, OfficeClock clock, ChangeLog changes) {
        this.jdbc = jdbc;
        this.json = json;
        this.clock = clock;
        this.changes = changes;
    }

    public void send(Mail mail) {
        sendAll(List.of(mail));
    }

    public void sendAll(List<Mail> mails) {
        Function<Function<Mail, String>, String[]> column =
                part -> mails.stream().map(part).toArray(String[]::new);
        jdbc.update(
                """
                insert into outbox (key, recipient, subject, body, attachments, queued_at)
                select *, ? from unnest(?::text[], ?::text[], ?::text[], ?::text[], ?::text[]::jsonb[])
                on conflict (key) do nothing""",
                clock.now(),
                column.apply(Mail::key),
                column.apply(Mail::to),
                column.apply(Mail::subject),
                column.apply(Mail::text),
                column.apply(mail -> json.writeValueAsString(mail.attachments())));
    }

    /** What became of the message with this key. */
    public Optional<QueuedMail> find(String key) {
        return jdbc.find(QueuedMail.class, "select * from outbox where key = ?", key);
    }

    Paged<QueuedMail> list(QueuedMail.State state, Paging paging) {
        return paging.fetch(
                jdbc.sql("select * from outbox where state = :state order by id desc limit :limit offset :offset")
                        .param("state", state),
                QueuedMail.class);
    }

    long count(QueuedMail.State state) {
        return jdbc.one(Long.class, "select count(*) from outbox where state = ?", state);
    }

    /** Puts a failed message back in the queue, to the same address or a corrected one. */
    @Transactional
    void retry(long id, String recipient) {
        int found = jdbc.update("""
                update outbox set state = 'waiting', recipient = ?, attempts = 0, not_before = '-infinity', error = null
                where id = ? and state = 'failed'""", recipient, id);
        if (found == 0) {
            throw new NotFound("Failed message " + id);
        }
        changes.record("mail", Long.toString(id), "Queued again for " + recipient);
    }

    @Transactional
    void discard(long id) {
        String subject = jdbc.find(
                        String.class, "delete from outbox where id = ? and state = 'failed' returning subject", id)
                .orElseThrow(() -> new NotFound("Failed message " + id));
        changes.record("mail", Long.toString(id), "Gave up on \"" + subject + "\"");
    }
}
