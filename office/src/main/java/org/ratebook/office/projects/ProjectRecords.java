package org.ratebook.office.projects;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.engine.quoting.Quote;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.library.Edition;
import org.ratebook.office.library.Editions;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.changes.ChangeLog;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** Reads and writes the projects' own tables. */
@Component
class ProjectRecords {
    static final String SELECT =
            "select p.*, a.account, a.name as customer from project p join accounts_account a using (account_id) ";
    private static final TypeReference<Map<String, String>> ANSWERS = new TypeReference<>() {};

    private final JdbcClient jdbc;
    private final JsonMapper json;
    private final Editions editions;
    private final Ledger ledger;
    private final ActingUser user;
    private final ChangeLog changes;

    ProjectRecords(
            JdbcClient jdbc, JsonMapper json, Editions editions, Ledger ledger, ActingUser user, ChangeLog changes) {
        this.jdbc = jdbc;
        this.json = json;
        this.editions = editions;
        this.ledger = ledger;
        this.user = user;
        this.changes = changes;
    }

    private record Row(
            Project project, String edition, String customerClass, String inputs, String actuals, String amendments) {}

    Dossier read(long id, LocalDate day) {
        Row row = jdbc.sql(SELECT + "where p.id = ?")
                .param(id)
                .query(Row.class)
                .optional()
                .orElseThrow(() -> new NotFound("Project " + id));
        List<Event> events = jdbc.sql("select * from project_event where project_id = ? order by id")
                .param(id)
                .query(Event.class)
                .list();
        Inquiry inquiry = editions.recall(row.edition())
                .inquiry(row.customerClass(), row.project().quotedOn())
                .withInputs(json.readValue(row.inputs(), ANSWERS));
        return new Dossier(
                row.project(),
                inquiry,
                json.readValue(row.actuals(), ANSWERS),
                json.readValue(row.amendments(), ANSWERS),
                new Events(events),
                day);
    }

    /** Reads it under its account's lock, which payments and postings take too. */
    Dossier lock(long id, LocalDate day) {
        ledger.lock(jdbc.sql("select account_id from project where id = ?")
                .param(id)
                .query(Long.class)
                .list());
        return read(id, day);
    }

    /** Stores a quote: a new project's, or in place of the last one of the project {@code id}. */
    long quote(@Nullable Long id, Account account, Edition edition, NewProject asked, Map<String, String> answers) {
        editions.keep(edition);
        final String columns = "(account_id, book, edition, work, name, customer_class, address, quoted_on, inputs)";
        final String values = "(:account, :book, :edition, :work, :name, :class, :address, :date, :inputs::jsonb)";
        return jdbc.sql(
                        id == null
                                ? "insert into project " + columns + " values " + values + " returning id"
                                : "update project set " + columns + " = " + values + " where id = :id returning id")
                .param("id", id)
                .param("account", account.id())
                .param("book", edition.book().id())
                .param("edition", edition.key())
                .param("work", asked.work())
                .param("name", edition.book().construction().kind(asked.work()).name())
                .param("class", account.accountClass())
                .param("address", asked.address())
                .param("date", asked.date())
                .param("inputs", json.writeValueAsString(answers))
                .query(Long.class)
                .single();
    }

    void setActuals(long id, Map<String, String> actuals) {
        jdbc.sql("update project set actuals = ?::jsonb where id = ?")
                .params(json.writeValueAsString(actuals), id)
                .update();
    }

    void amend(long id, Map<String, String> answers) {
        jdbc.sql("update project set amendments = amendments || ?::jsonb where id = ?")
                .params(json.writeValueAsString(answers), id)
                .update();
    }

    /** Records an event that brings the project to a stage. */
    Dossier add(long id, Event event, Stage stage) {
        jdbc.sql("update project set stage = ? where id = ?").params(stage, id).update();
        return add(id, event);
    }

    /** Records an event, and gives the project as it stands after it. */
    Dossier add(long id, Event event) {
        jdbc.sql("""
                        insert into project_event
                            (project_id, date, kind, detail, step, held, charged, repays, entry_id, payment_id, recorded_by)
                        values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(id, event.date(), event.kind(), event.detail())
                .param(event.step())
                .params(event.held(), event.charged(), event.repays())
                .param(event.entryId())
                .param(event.paymentId())
                .param(user.name())
                .update();
        Dossier dossier = read(id, event.date());
        jdbc.sql("update project set total = ?, deadline = ?, wakes_on = ? where id = ?")
                .param(
                        dossier.isSettled()
                                ? dossier.settlement().total()
                                : dossier.quote().total())
                .param(dossier.waiting()
                        .map(Quote.Task::deadline)
                        .filter(Objects::nonNull)
                        .min(Comparator.naturalOrder())
                        .orElse(null))
                .param(dossier.wakesOn().orElse(null))
                .param(id)
                .update();
        changes.record(
                "account",
                dossier.project().account(),
                "Project %d: %s. %s"
                        .formatted(id, Words.label(event.kind()), event.detail())
                        .strip());
        return read(id, event.date());
    }
}
