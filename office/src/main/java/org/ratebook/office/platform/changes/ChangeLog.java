package org.ratebook.office.platform.changes;

import org.jspecify.annotations.Nullable;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Service;

/** Records who changed what. An entry joins the caller's transaction, so it commits only with its change. */
@Service
public record ChangeLog(SqlClient jdbc, ActingUser user, OfficeClock clock) {

    public void record(String kind, String subject, String description) {
        jdbc.update(
                "insert into change_log (at, who, kind, subject, description) values (?, ?, ?, ?, ?)",
                clock.now(),
                user.name(),
                kind,
                subject,
                description);
    }

    /** Newest first. */
    public Paged<Change> about(String kind, String subject, Paging paging) {
        return find(new Filter(null, kind, subject), paging);
    }

    record Filter(
            @Nullable String who,
            @Nullable String kind,
            @Nullable String subject) {}

    Paged<Change> find(Filter filter, Paging paging) {
        return paging.fetch(
                jdbc.sql("""
                        select * from change_log
                        where (:who::text is null or who = :who)
                          and (:kind::text is null or kind = :kind)
                          and (:subject::text is null or subject = :subject)
                        order by id desc limit :limit offset :offset""")
                        .param("who", filter.who())
                        .param("kind", filter.kind())
                        .param("subject", filter.subject()),
                Change.class);
    }
}
