package org.ratebook.office.applications.sql;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ratebook.engine.Refusal;
import org.ratebook.office.applications.Application;
import org.ratebook.office.applications.ApplicationRequirement;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** Reads applications and what hangs on them. */
@Component
public record ApplicationStore(SqlClient jdbc, JsonMapper json, Ledger ledger) {
    private static final TypeReference<Map<String, String>> TEXTS = new TypeReference<>() {};

    public Application get(long id) {
        return jdbc.find(Application.class, Application.SELECT + "where p.id = ?", id)
                .orElseThrow(() -> new NotFound("Application " + id));
    }

    /** An open application, with its account locked as payments and field orders lock it. */
    public Application lockOpen(long id) {
        ledger.lock(List.of(get(id).accountId()));
        Application application = get(id);
        if (application.closedOn() != null) {
            throw new Refusal(
                    application.title() + " is already " + Words.of(application.status()) + ".", "Take a new one.");
        }
        return application;
    }

    /** The open ones by the day wanted, and then the newest of the others. */
    public Paged<Application> list(Paging paging) {
        return paging.fetch(
                jdbc.sql(
                        Application.SELECT
                                + "order by case when p.closed_on is null then p.wanted_on end, p.id desc limit :limit offset :offset"),
                Application.class);
    }

    public List<Application> ofAccount(long accountId) {
        return jdbc.list(
                Application.class, Application.SELECT + "where p.account_id = ? order by p.id desc", accountId);
    }

    public Application.Details details(Application application) {
        return jdbc.sql("select particulars, answers from application where id = ?")
                .param(application.id())
                .query((row, index) -> new Application.Details(
                        application.address(), application.wantedOn(), read(row.getString(1)), read(row.getString(2))))
                .single();
    }

    public Map<String, String> serviceInputs(long id) {
        return read(jdbc.one(String.class, "select service_inputs from application where id = ?", id));
    }

    public Map<Long, Application.Apparatus> equipment(long id) {
        Map<Long, Application.Apparatus> pieces = new LinkedHashMap<>();
        jdbc.sql("select id, kind, name, answers from application_equipment where application_id = ? order by id")
                .param(id)
                .query((RowCallbackHandler) row -> pieces.put(
                        row.getLong(1),
                        new Application.Apparatus(row.getString(2), row.getString(3), read(row.getString(4)))));
        return pieces;
    }

    public Map<String, ApplicationRequirement.Clearance> clearances(long id) {
        return jdbc
                .list(
                        ApplicationRequirement.Clearance.class,
                        "select * from application_clearance where application_id = ?",
                        id)
                .stream()
                .collect(Collectors.toMap(ApplicationRequirement.Clearance::item, clearance -> clearance));
    }

    public String write(Map<String, String> texts) {
        return json.writeValueAsString(texts);
    }

    private Map<String, String> read(String text) {
        return json.readValue(text, TEXTS);
    }
}
