package org.ratebook.office.tariffs.sql;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.tariffs.RateFactor;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;

/** The table of rate factors. */
@Component
public record RateFactorStore(SqlClient jdbc) {
    /** By book, name and effective date. */
    public Map<String, Map<String, NavigableMap<LocalDate, BigDecimal>>> all() {
        Map<String, Map<String, NavigableMap<LocalDate, BigDecimal>>> values = new HashMap<>();
        jdbc.sql("select book, name, from_date, value from dated_value").query((RowCallbackHandler)
                row -> values.computeIfAbsent(row.getString(1), book -> new HashMap<>())
                        .computeIfAbsent(row.getString(2), name -> new TreeMap<>())
                        .put(row.getObject(3, LocalDate.class), row.getBigDecimal(4)));
        return values;
    }

    public List<RateFactor> of(String book) {
        return jdbc.list(
                RateFactor.class,
                "select book, name, from_date as \"from\", value from dated_value where book = ? order by name, from_date desc",
                book);
    }

    public Optional<BigDecimal> find(RateFactor value) {
        return jdbc.sql("select value from dated_value where book = :book and name = :name and from_date = :from")
                .paramSource(value)
                .query(BigDecimal.class)
                .optional();
    }

    /** Returns the value that was removed. */
    public Optional<BigDecimal> remove(String book, String name, LocalDate from) {
        return jdbc.find(
                BigDecimal.class,
                "delete from dated_value where book = ? and name = ? and from_date = ? returning value",
                book,
                name,
                from);
    }

    public void set(RateFactor value) {
        jdbc.sql("""
                insert into dated_value (book, name, from_date, value) values (:book, :name, :from, :value)
                on conflict (book, name, from_date) do update set value = excluded.value""").paramSource(value).update();
    }
}
