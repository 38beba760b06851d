package org.ratebook.office.platform.settings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.PerPage;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Reads and changes settings. So that all nodes agree, a page asks the database once and any other caller each time;
 * read once before a loop.
 */
@Service
public class Settings {
    private final SqlClient jdbc;
    private final ChangeLog changes;

    Settings(SqlClient jdbc, ChangeLog changes) {
        this.jdbc = jdbc;
        this.changes = changes;
    }

    public String text(Setting setting) {
        return PerPage.once("settings", this::stored).getOrDefault(setting.key(), setting.defaultValue());
    }

    public BigDecimal number(Setting setting) {
        return new BigDecimal(text(setting));
    }

    public boolean flag(Setting setting) {
        return Boolean.parseBoolean(text(setting));
    }

    @Transactional
    public void set(Setting setting, Object value) {
        setAll(Map.of(setting, value.toString()));
    }

    /** Changes all of them or, if any value is refused, none. */
    @Transactional
    public void setAll(Map<Setting, String> values) {
        List<Problem> problems = new ArrayList<>();
        values.forEach((setting, typed) -> {
            try {
                store(setting, setting.normalize(typed));
            } catch (Refusal refusal) {
                refusal.problems()
                        .forEach(problem -> problems.add(
                                new Problem("values." + setting.key(), problem.cause(), problem.remedy())));
            }
        });
        Refusal.ifAny(problems);
    }

    private Map<String, String> stored() {
        Map<String, String> values = new HashMap<>();
        jdbc.sql("select key, value from setting")
                .query((RowCallbackHandler) row -> values.put(row.getString(1), row.getString(2)));
        return values;
    }

    private void store(Setting setting, String value) {
        String before = text(setting);
        if (!value.equals(before)) {
            jdbc.update(
                    "insert into setting values (?, ?) on conflict (key) do update set value = excluded.value",
                    setting.key(),
                    value);
            changes.record(
                    "setting",
                    setting.key(),
                    "Changed \"%s\" from \"%s\" to \"%s\"".formatted(setting.label(), before, value));
        }
    }
}
