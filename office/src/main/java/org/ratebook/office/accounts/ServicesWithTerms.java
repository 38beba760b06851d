package org.ratebook.office.accounts;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.ratebook.engine.account.ServiceWithTerms;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.tariffs.Edition;
import org.ratebook.office.tariffs.TariffCatalog;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** Reads accounts' services with the terms that govern each: its book, the account's class and its own inputs. */
@Component
public record ServicesWithTerms(SqlClient jdbc, JsonMapper json, TariffLibrary library) {

    private static final TypeReference<Map<String, String>> INPUTS = new TypeReference<>() {};

    /** In one query. An account with no service is left out. */
    public Map<Long, List<ServiceWithTerms>> of(long[] accountIds) {
        TariffCatalog catalog = library.catalog();
        Map<Long, List<ServiceWithTerms>> services = new HashMap<>();
        Map<Long, NavigableMap<LocalDate, Map<String, String>>> inputs = new HashMap<>();
        Map<String, Map<String, String>> parsed = new HashMap<>();
        jdbc.sql("""
                        select s.account_id, s.id, s.book, s.starts_on, s.stops_on, t.since, t.inputs,
                               (select account_class from account where id = s.account_id)
                        from service s cross join lateral (select * from service_terms where service_id = s.id offset 0) t
                        where s.account_id = any(?)""").param(accountIds).query((RowCallbackHandler) row -> {
            NavigableMap<LocalDate, Map<String, String>> dated =
                    inputs.computeIfAbsent(row.getLong(2), id -> new TreeMap<>());
            if (dated.isEmpty()) {
                String book = row.getString(3);
                String accountClass = row.getString(8);
                services.computeIfAbsent(row.getLong(1), id -> new ArrayList<>(1))
                        .add(new ServiceWithTerms(
                                row.getLong(2),
                                row.getObject(4, LocalDate.class),
                                row.getObject(5, LocalDate.class),
                                day -> context(catalog.edition(book), accountClass, dated, day)));
            }
            dated.put(
                    row.getObject(6, LocalDate.class),
                    parsed.computeIfAbsent(row.getString(7), text -> Map.copyOf(json.readValue(text, INPUTS))));
        });
        return services;
    }

    private static RuleContext context(
            Edition edition, String accountClass, NavigableMap<LocalDate, Map<String, String>> inputs, LocalDate day) {
        return RuleContexts.about(
                edition,
                accountClass,
                requireNonNullElse(inputs.floorEntry(day), inputs.firstEntry()).getValue(),
                day);
    }
}
