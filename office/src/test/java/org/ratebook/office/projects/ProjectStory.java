package org.ratebook.office.projects;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.tasks.FaultIsolation;
import org.ratebook.office.projects.rules.ProjectCloseOfDayStep;
import org.ratebook.office.testing.OfficeTest;
import org.ratebook.office.testing.Reply;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.json.JsonMapper;

/** Tells a project's story through the API, as a manager. */
abstract class ProjectStory extends OfficeTest {
    @Autowired
    Town town;

    @Autowired
    Balances balances;

    @Autowired
    Projects projects;

    @Autowired
    ProjectCloseOfDayStep atClose;

    @Autowired
    JsonMapper json;

    long accountId;
    long id;

    @BeforeEach
    void openTheAccount() {
        today("2031-01-01");
        accountId = town.account("1001").id();
    }

    @AfterEach
    void theBooksBalance() {
        assertAuditClean();
    }

    void quote(String date, String book, String work, String inputs) {
        id = projects.open(new NewProject("1001", book, work, "7 Mill Road", LocalDate.parse(date), figures(inputs)))
                .id();
    }

    Reply send(Role role, String action, String date, Map<String, ?> fields) {
        Map<String, Object> body = new HashMap<>(fields);
        body.put("date", date);
        return as(role).postJson("/api/v1/projects/" + id + "/" + action, json.writeValueAsString(body));
    }

    void act(String action, String date, Map<String, ?> fields) {
        Reply reply = send(Role.MANAGER, action, date, fields);
        assertThat(reply.status()).as(reply.body()).isEqualTo(200);
    }

    void act(String date, String... actions) {
        Stream.of(actions).forEach(action -> act(action, date, Map.of()));
    }

    String refused(String action, String date, Map<String, ?> fields) {
        Reply reply = send(Role.MANAGER, action, date, fields);
        assertThat(reply.status()).as(reply.body()).isEqualTo(422);
        return reply.body();
    }

    void pay(String date, String amount) {
        act("payments", date, Map.of("reference", id + " " + date, "amount", amount, "method", "check"));
    }

    void steps(String date, String... steps) {
        Stream.of(steps).forEach(step -> act("steps", date, Map.of("step", step, "note", "In order")));
    }

    void close(String date) {
        atClose.run(LocalDate.parse(date), office().get(FaultIsolation.class));
    }

    String balance() {
        return balances.of(accountId).toString();
    }

    String held() {
        return balances.held(accountId, GlAccount.ADVANCES, LocalDate.MAX).toString();
    }

    String beforeConnection(String date) {
        return projects.beforeConnection(id, LocalDate.parse(date)).toString();
    }

    static Map<String, Object> inputs(String figures) {
        return Map.of("inputs", figures(figures));
    }

    static Map<String, String> figures(String text) {
        return Stream.of(text.split(" "))
                .map(figure -> figure.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    Project project(long id) {
        return projects.snapshot(id, LocalDate.MAX).project();
    }
}
