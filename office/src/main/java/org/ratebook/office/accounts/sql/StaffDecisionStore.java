package org.ratebook.office.accounts.sql;

import org.ratebook.engine.book.Coverage;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.StaffDecisions.NewDecision;
import org.ratebook.office.accounts.StaffDecisions.StaffDecision;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** The table of staff decisions. */
@Component
public record StaffDecisionStore(SqlClient jdbc, ActingUser user) {
    private static final String COLUMNS = "id, book, clause, subject, decided_on, decision, reason, recorded_by";

    public StaffDecision add(Account account, Coverage.Entry clause, NewDecision decision) {
        return jdbc.one(
                StaffDecision.class,
                """
                insert into staff_decision (account_id, book, clause, subject, decided_on, decision, reason, recorded_by)
                values (?, ?, ?, ?, ?, ?, ?, ?) returning
                """ + COLUMNS,
                account.id(),
                decision.book(),
                clause.clause(),
                clause.says(),
                decision.date(),
                decision.decision(),
                decision.reason(),
                user.name());
    }

    /** Newest first. */
    public Paged<StaffDecision> of(Account account, Paging paging) {
        return paging.fetch(
                jdbc.sql("select " + COLUMNS + " from staff_decision where account_id = :account"
                                + " order by decided_on desc, id desc limit :limit offset :offset")
                        .param("account", account.id()),
                StaffDecision.class);
    }
}
