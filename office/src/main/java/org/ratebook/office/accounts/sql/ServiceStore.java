package org.ratebook.office.accounts.sql;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.account.ServiceWithTerms;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.MoveIn;
import org.ratebook.office.accounts.NewMeter;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.accounts.Service;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.ServiceTerms;
import org.ratebook.office.accounts.rules.SearchWords;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.tariffs.TariffCatalog;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** The tables of services, their terms, and their meters. */
@Component
public record ServiceStore(
        SqlClient jdbc,
        Copy copy,
        JsonMapper json,
        TariffLibrary library,
        AccountStore accounts,
        PremisesStore premises,
        IdSequences idSequences) {
    private static final TypeReference<Map<String, String>> INPUTS = new TypeReference<>() {};

    private static final String WITH_METERS =
            "select service_id from installation where meter_id = any(array(select id from meter where number = any(?)))";

    public record Start(long accountId, MoveIn move, boolean established) {}

    public record NewInstallation(long serviceId, LocalDate on, NewMeter meter) {}

    /** The service's account, or none if there is no such service. */
    public List<Long> accountIds(long id) {
        return jdbc.list(Long.class, "select account_id from service where id = ?", id);
    }

    public void lock(long id) {
        jdbc.list(Long.class, "select id from service where id = ? for no key update", id);
    }

    public List<ServiceDetails> ofAccount(long accountId) {
        return select("select id from service where account_id = ?", accountId);
    }

    public List<ServiceDetails> ofAccounts(long[] accountIds) {
        return select("select id from service where account_id = any(?)", accountIds);
    }

    public List<ServiceDetails> atPremises(long premisesId) {
        return select("select id from service where premises_id = ?", premisesId);
    }

    public List<ServiceDetails> withMeters(Collection<String> numbers) {
        return select(WITH_METERS, numbers.toArray(String[]::new));
    }

    public List<ServiceDetails> lockWithMeters(Collection<String> numbers) {
        return select(
                "select id from service where id = any(array(" + WITH_METERS + ")) order by id for no key update",
                numbers.toArray(String[]::new));
    }

    public Map<Long, String> addresses(Collection<Long> serviceIds) {
        Map<Long, String> addresses = new HashMap<>();
        jdbc.sql("select id, (select address from premises p where p.id = premises_id) from service where id = any(?)")
                .param(serviceIds.stream().mapToLong(Long::longValue).toArray())
                .query((RowCallbackHandler) row -> addresses.put(row.getLong(1), row.getString(2)));
        return addresses;
    }

    public Optional<Long> premisesAt(String address) {
        return jdbc.find(Long.class, "select id from premises where address_key = ?", SearchWords.joined(address));
    }

    public List<ServiceDetails> details(long[] ids) {
        Map<Long, List<ServiceTerms>> terms = new HashMap<>();
        jdbc.sql(
                        "select service_id, since, schedule, inputs from service_terms where service_id = any(:ids) order by service_id, since")
                .param("ids", ids)
                .query((RowCallbackHandler) row -> terms.computeIfAbsent(row.getLong(1), id -> new ArrayList<>(1))
                        .add(new ServiceTerms(
                                row.getObject(2, LocalDate.class), row.getString(3), inputs(row.getString(4)))));
        Map<Long, List<MeterInstallation>> meters = new HashMap<>();
        jdbc.sql("""
                select id, service_id, meter_id, (select number from meter where id = meter_id), set_on, removed_on, multiplier, dials
                from installation where service_id = any(:ids) order by service_id, set_on, id
                """).param("ids", ids).query((RowCallbackHandler) row ->
                meters.computeIfAbsent(row.getLong(2), id -> new ArrayList<>(1)).add(installation(row)));
        return jdbc.sql("""
                select id, account_id, premises_id, book, cycle, starts_on, stops_on, established, billed_through,
                    (select address from premises p where p.id = premises_id)
                from service where id = any(:ids) order by id
                """)
                .param("ids", ids)
                .query((row, index) -> new ServiceDetails(
                        service(row),
                        row.getString(10),
                        terms.getOrDefault(row.getLong(1), List.of()),
                        meters.getOrDefault(row.getLong(1), List.of())))
                .list();
    }

    public Map<Long, List<ServiceWithTerms>> withTerms(long[] accountIds) {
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
                                day -> RuleContexts.about(
                                        catalog.edition(book), accountClass, inputsOn(dated, day), day)));
            }
            dated.put(
                    row.getObject(6, LocalDate.class),
                    parsed.computeIfAbsent(row.getString(7), text -> Map.copyOf(json.readValue(text, INPUTS))));
        });
        return services;
    }

    /** Writes checked services with their premises and terms, and returns their ids in order. */
    public List<Long> startAll(List<Start> starts) {
        var premisesIds = premises.at(
                        starts.stream().map(start -> start.move().address()).toList())
                .iterator();
        var services = idSequences.assign("service", starts);
        copy.into(
                "service (id, account_id, premises_id, book, cycle, starts_on, established, billed_through)",
                services,
                (service, row) -> {
                    MoveIn move = service.item().move();
                    row.add(service.id())
                            .add(service.item().accountId())
                            .add(premisesIds.next())
                            .add(move.book())
                            .add(move.cycle())
                            .add(move.date())
                            .add(service.item().established())
                            .add(move.date());
                });
        copy.into("service_terms (service_id, since, schedule, inputs)", services, (service, row) -> {
            MoveIn move = service.item().move();
            row.add(service.id()).add(move.date()).add(move.schedule()).add(json.writeValueAsString(move.inputs()));
        });
        accounts.addSearchWords(starts.stream()
                .collect(Collectors.toMap(
                        Start::accountId, start -> start.move().address(), (one, other) -> one + " " + other)));
        return services.stream().map(IdSequences.Numbered::id).toList();
    }

    public void setTerms(long serviceId, ServiceTerms terms) {
        jdbc.update("""
                insert into service_terms (service_id, since, schedule, inputs) values (?, ?, ?, cast(? as jsonb))
                on conflict (service_id, since) do update set schedule = excluded.schedule, inputs = excluded.inputs
                """, serviceId, terms.since(), terms.schedule(), json.writeValueAsString(terms.inputs()));
    }

    public void setCycle(long serviceId, int cycle) {
        jdbc.update("update service set cycle = ? where id = ?", cycle, serviceId);
    }

    public void setAddress(Service service, String address) {
        long premisesId = premises.at(List.of(address)).get(0);
        jdbc.update("update premises set address = ? where id = ?", address, premisesId);
        jdbc.update("update service set premises_id = ? where id = ?", premisesId, service.id());
        accounts.addSearchWords(Map.of(service.accountId(), address));
    }

    public void stop(long serviceId, LocalDate on) {
        jdbc.update("update service set stops_on = ? where id = ?", on, serviceId);
    }

    /** Also puts back the meters that were removed on the day of the stop. */
    public void cancelStop(long serviceId, LocalDate stop) {
        jdbc.update("update service set stops_on = null where id = ?", serviceId);
        jdbc.update(
                "update installation set removed_on = null where service_id = ? and removed_on = ?", serviceId, stop);
    }

    public int advanceBilledThrough(Map<Long, LocalDate> from, Map<Long, LocalDate> through) {
        return jdbc.sql("""
                update service s set billed_through = n.through
                from unnest(:ids, cast(:froms as date[]), cast(:throughs as date[])) n (id, since, through)
                where s.id = n.id and s.id = any(:ids) and s.billed_through = n.since
                """)
                .param("ids", from.keySet().stream().mapToLong(Long::longValue).toArray())
                .param("froms", from.values().stream().map(LocalDate::toString).toArray(String[]::new))
                .param(
                        "throughs",
                        through.values().stream().map(LocalDate::toString).toArray(String[]::new))
                .update();
    }

    public void rewindBilledThrough(long serviceId, LocalDate from) {
        jdbc.update("update service set billed_through = least(billed_through, ?) where id = ?", from, serviceId);
    }

    /** Writes checked installations, and the meters that are new. The caller records their reads. */
    public void installAll(List<NewInstallation> installations) {
        String[] numbers = installations.stream()
                .map(installation -> installation.meter().face().meter())
                .toArray(String[]::new);
        jdbc.sql("insert into meter (number) select unnest(:numbers) on conflict do nothing")
                .param("numbers", numbers)
                .update();
        Map<String, Long> ids = new HashMap<>();
        jdbc.sql("select number, id from meter where number = any(:numbers)")
                .param("numbers", numbers)
                .query((RowCallbackHandler) row -> ids.put(row.getString(1), row.getLong(2)));
        copy.into(
                "installation (service_id, meter_id, set_on, multiplier, dials)",
                installations,
                (installation, row) -> row.add(installation.serviceId())
                        .add(ids.get(installation.meter().face().meter()))
                        .add(installation.on())
                        .add(Objects.requireNonNullElse(installation.meter().multiplier(), BigDecimal.ONE))
                        .add(installation.meter().dials()));
    }

    public void setConstants(long installationId, BigDecimal multiplier, @Nullable Integer dials) {
        jdbc.update(
                "update installation set multiplier = ?, dials = ? where id = ?", multiplier, dials, installationId);
    }

    public void removeMeter(MeterInstallation installation, LocalDate on) {
        jdbc.update("update installation set removed_on = ? where id = ?", on, installation.id());
    }

    public String accountNumber(MeterInstallation installation) {
        return jdbc.one(
                String.class,
                "select a.number from service s join account a on a.id = s.account_id where s.id = ?",
                installation.serviceId());
    }

    private List<ServiceDetails> select(String sql, Object parameter) {
        return details(jdbc.list(Long.class, sql, parameter).stream()
                .mapToLong(Long::longValue)
                .toArray());
    }

    private Map<String, String> inputs(String text) {
        return text.equals("{}") ? Map.of() : json.readValue(text, INPUTS);
    }

    private static Map<String, String> inputsOn(NavigableMap<LocalDate, Map<String, String>> inputs, LocalDate day) {
        return requireNonNullElse(inputs.floorEntry(day), inputs.firstEntry()).getValue();
    }

    // These two are mapped by position because a bill run reads a million of each.
    private static Service service(ResultSet row) throws SQLException {
        return new Service(
                row.getLong(1),
                row.getLong(2),
                row.getLong(3),
                row.getString(4),
                row.getInt(5),
                row.getObject(6, LocalDate.class),
                row.getObject(7, LocalDate.class),
                row.getBoolean(8),
                row.getObject(9, LocalDate.class));
    }

    private static MeterInstallation installation(ResultSet row) throws SQLException {
        return new MeterInstallation(
                row.getLong(1),
                row.getLong(2),
                row.getLong(3),
                row.getString(4),
                row.getObject(5, LocalDate.class),
                row.getObject(6, LocalDate.class),
                row.getBigDecimal(7),
                row.getObject(8, Integer.class));
    }
}
