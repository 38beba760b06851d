package org.ratebook.office.projects.sql;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.quoting.Quote;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.projects.NewProject;
import org.ratebook.office.projects.Project;
import org.ratebook.office.projects.ProjectEvent;
import org.ratebook.office.projects.ProjectEvents;
import org.ratebook.office.projects.ProjectSnapshot;
import org.ratebook.office.projects.ProjectStage;
import org.ratebook.office.tariffs.Edition;
import org.ratebook.office.tariffs.Editions;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** Reads and writes the projects' own tables. */
@Component
public record ProjectStore(
        SqlClient jdbc, JsonMapper json, Editions editions, Ledger ledger, ActingUser user, ChangeLog changes) {
    private static final String SELECT =
            "select p.*, a.account, a.name as customer from project p join accounts_account a using (account_id) ";
    private static final TypeReference<Map<String, String>> ANSWERS = new TypeReference<>() {};

    public record Due(long id, long accountId) {}

    /** An event that moved no money, with its project. */
    public record Note(long projectId, String name, ProjectEvent event) {}

    private record Row(
            Project project, String edition, String customerClass, String inputs, String actuals, String amendments) {}

    public ProjectSnapshot read(long id, LocalDate day) {
        Row row = jdbc.find(Row.class, SELECT + "where p.id = ?", id).orElseThrow(() -> new NotFound("Project " + id));
        List<ProjectEvent> events =
                jdbc.list(ProjectEvent.class, "select * from project_event where project_id = ? order by id", id);
        RuleContext context = editions.get(row.edition())
                .context(row.customerClass(), row.project().quotedOn())
                .withInputs(json.readValue(row.inputs(), ANSWERS));
        return new ProjectSnapshot(
                row.project(),
                context,
                json.readValue(row.actuals(), ANSWERS),
                json.readValue(row.amendments(), ANSWERS),
                new ProjectEvents(events),
                day);
    }

    /** Locks the project's account, as payments and postings do, and then reads the project. */
    public ProjectSnapshot lock(long id, LocalDate day) {
        ledger.lock(jdbc.list(Long.class, "select account_id from project where id = ?", id));
        return read(id, day);
    }

    /** Stores a quote: a new project's, or in place of the last one of the project {@code id}. */
    public long quote(
            @Nullable Long id, Account account, Edition edition, NewProject asked, Map<String, String> answers) {
        editions.store(edition);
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

    public void setActuals(long id, Map<String, String> actuals) {
        jdbc.update("update project set actuals = ?::jsonb where id = ?", json.writeValueAsString(actuals), id);
    }

    public void amend(long id, Map<String, String> answers) {
        jdbc.update(
                "update project set amendments = amendments || ?::jsonb where id = ?",
                json.writeValueAsString(answers),
                id);
    }

    /** Records an event that brings the project to a stage. */
    public ProjectSnapshot add(long id, ProjectEvent event, ProjectStage stage) {
        jdbc.update("update project set stage = ? where id = ?", stage, id);
        return add(id, event);
    }

    /** Records an event, and returns the updated project. */
    public ProjectSnapshot add(long id, ProjectEvent event) {
        jdbc.update(
                """
                insert into project_event
                    (project_id, date, kind, detail, step, held, charged, repays, entry_id, payment_id, recorded_by)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                id,
                event.date(),
                event.kind(),
                event.detail(),
                event.step(),
                event.held(),
                event.charged(),
                event.repays(),
                event.entryId(),
                event.paymentId(),
                user.name());
        ProjectSnapshot snapshot = read(id, event.date());
        jdbc.update(
                "update project set total = ?, deadline = ?, wakes_on = ? where id = ?",
                snapshot.isSettled()
                        ? snapshot.settlement().total()
                        : snapshot.quote().total(),
                snapshot.waiting()
                        .map(Quote.Task::deadline)
                        .filter(Objects::nonNull)
                        .min(Comparator.naturalOrder())
                        .orElse(null),
                snapshot.nextDueOn().orElse(null),
                id);
        changes.record(
                "account",
                snapshot.project().account(),
                "Project %d: %s. %s"
                        .formatted(id, Words.label(event.kind()), event.detail())
                        .strip());
        return read(id, event.date());
    }

    public List<Project> ofAccount(long accountId) {
        return jdbc.list(Project.class, SELECT + "where p.account_id = ? order by p.id desc", accountId);
    }

    /** Newest first; or, of those with a deadline by {@code dueBy}, the soonest first. */
    public Paged<Project> list(@Nullable ProjectStage stage, @Nullable LocalDate dueBy, Paging paging) {
        return paging.fetch(
                jdbc.sql(SELECT + "where true" + (stage == null ? "" : " and p.stage = :stage")
                                + (dueBy == null
                                        ? " order by p.id desc"
                                        : " and p.deadline <= :dueBy order by p.deadline, p.id")
                                + " limit :limit offset :offset")
                        .param("stage", stage)
                        .param("dueBy", dueBy),
                Project.class);
    }

    /** The projects for which close of day has work. */
    public List<Due> due(LocalDate day) {
        return jdbc.list(Due.class, "select id, account_id from project where wakes_on <= ? order by id", day);
    }

    public Optional<Long> paidBy(long paymentId) {
        return jdbc.find(
                Long.class, "select project_id from project_event where payment_id = ? and kind = 'paid'", paymentId);
    }

    public List<Note> notes(long accountId, int limit) {
        return jdbc.list(Note.class, """
                select e.*, p.name from project p join project_event e on e.project_id = p.id
                where p.account_id = ? and e.entry_id is null and e.payment_id is null
                order by e.date desc, e.id desc limit ?""", accountId, limit);
    }

    public long countDueBy(LocalDate day) {
        return jdbc.one(Long.class, "select count(*) from project where deadline <= ?", day);
    }

    public long count(ProjectStage stage) {
        return jdbc.one(Long.class, "select count(*) from project where stage = ?", stage);
    }
}
