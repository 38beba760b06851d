package org.ratebook.office.accounts;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ratebook.office.accounts.rules.FieldRefusals;
import org.ratebook.office.accounts.rules.SearchWords;
import org.ratebook.office.accounts.sql.IdSequences;
import org.ratebook.office.accounts.sql.PremisesStore;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.PerPage;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** Finds services with their history, and changes their terms. {@link Moves} starts and stops them. */
@Component
public class Services {
    private static final TypeReference<Map<String, String>> INPUTS = new TypeReference<>() {};
    private static final String WITH_METERS =
            "select service_id from installation where meter_id = any(array(select id from meter where number = any(?)))";

    private final SqlClient jdbc;
    private final Copy copy;
    private final JsonMapper json;
    private final Accounts accounts;
    private final ScheduleCatalog catalog;
    private final PremisesStore premises;
    private final IdSequences idSequences;
    private final AccountLocks accountLocks;

    Services(
            SqlClient jdbc,
            Copy copy,
            JsonMapper json,
            Accounts accounts,
            ScheduleCatalog catalog,
            PremisesStore premises,
            IdSequences idSequences,
            AccountLocks accountLocks) {
        this.jdbc = jdbc;
        this.copy = copy;
        this.json = json;
        this.accounts = accounts;
        this.catalog = catalog;
        this.premises = premises;
        this.idSequences = idSequences;
        this.accountLocks = accountLocks;
    }

    public ServiceDetails get(long id) {
        return details(new long[] {id}).stream().findFirst().orElseThrow(() -> new NotFound("Service " + id));
    }

    /** The service, which no bill run or other clerk can change until the transaction ends. Locks its account first. */
    public ServiceDetails lock(long id) {
        accountLocks.lock(jdbc.list(Long.class, "select account_id from service where id = ?", id));
        jdbc.list(Long.class, "select id from service where id = ? for no key update", id);
        return get(id);
    }

    /** Present and former services, oldest first. */
    public List<ServiceDetails> ofAccount(long accountId) {
        return PerPage.once(
                "services", () -> select("select id from service where account_id = ?", accountId), accountId);
    }

    /** The same for many accounts; one with no service is left out. */
    public Map<Long, List<ServiceDetails>> ofAccounts(long[] accountIds) {
        return select("select id from service where account_id = any(?)", accountIds).stream()
                .collect(Collectors.groupingBy(details -> details.service().accountId()));
    }

    /** The address of each of some services; empty text where the premises have none. */
    public Map<Long, String> addresses(Collection<Long> serviceIds) {
        Map<Long, String> addresses = new HashMap<>();
        jdbc.sql("select id, (select address from premises p where p.id = premises_id) from service where id = any(?)")
                .param(serviceIds.stream().mapToLong(Long::longValue).toArray())
                .query((RowCallbackHandler) row -> addresses.put(row.getLong(1), row.getString(2)));
        return addresses;
    }

    /** The id of the premises at an address, however it is capitalised or punctuated; empty if it is new. */
    public Optional<Long> premisesAt(String address) {
        return jdbc.find(Long.class, "select id from premises where address_key = ?", SearchWords.joined(address));
    }

    /** Every service that a premises has had, whoever held it, oldest first. */
    public List<ServiceDetails> atPremises(long premisesId) {
        return select("select id from service where premises_id = ?", premisesId);
    }

    /** Every service on which any of these meters has been set. */
    public List<ServiceDetails> withMeters(Collection<String> numbers) {
        return select(WITH_METERS, numbers.toArray(String[]::new));
    }

    /**
     * As {@link #withMeters}, and locked. Their accounts are left free, so that a file of reads holds up no payment; a
     * caller that needs an account must have locked it already.
     */
    public List<ServiceDetails> lockWithMeters(Collection<String> numbers) {
        return select(
                "select id from service where id = any(array(" + WITH_METERS + ")) order by id for no key update",
                numbers.toArray(String[]::new));
    }

    /** The services with these ids, in id order, in three queries however many there are. */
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

    /** Sets the schedule and inputs from a day on, replacing terms of that same day. Billed periods cannot change. */
    @Transactional
    public void changeTerms(long serviceId, ServiceTerms terms) {
        ServiceDetails details = lock(serviceId);
        checkUnbilled(details.service(), terms.since(), "since");
        ServiceTerms checked = catalog.needs().checked(details.service().book(), terms);
        jdbc.update("""
                insert into service_terms (service_id, since, schedule, inputs) values (?, ?, ?, cast(? as jsonb))
                on conflict (service_id, since) do update set schedule = excluded.schedule, inputs = excluded.inputs
                """, serviceId, checked.since(), checked.schedule(), json.writeValueAsString(checked.inputs()));
        log(details, "Set the terms from " + checked.since() + " to " + checked.describe());
    }

    @Transactional
    public void changeCycle(long serviceId, int cycle) {
        Service.checkCycle(cycle);
        ServiceDetails details = lock(serviceId);
        if (cycle != details.service().cycle()) {
            jdbc.update("update service set cycle = ? where id = ?", cycle, serviceId);
            log(details, "Changed the cycle from " + details.service().cycle() + " to " + cycle);
        }
    }

    /** Gives a service the premises at another address, to correct a mistake or fill a blank. */
    @Transactional
    public void changeAddress(long serviceId, String address) {
        ServiceDetails details = lock(serviceId);
        if (!address.equals(details.address())) {
            long premisesId = premises.at(List.of(address)).get(0);
            jdbc.update("update premises set address = ? where id = ?", address, premisesId);
            jdbc.update("update service set premises_id = ? where id = ?", premisesId, serviceId);
            accounts.makeFindable(Map.of(details.service().accountId(), address));
            log(details, "Changed the service address to " + address);
        }
    }

    /** Writes to the log of who changed what, under the service's account. */
    public void log(ServiceDetails details, String change) {
        accounts.log(details.service().accountId(), change + " (" + details.label() + ")");
    }

    public record Start(long accountId, MoveIn move, boolean established) {}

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
        accounts.makeFindable(starts.stream()
                .collect(Collectors.toMap(
                        Start::accountId, start -> start.move().address(), (one, other) -> one + " " + other)));
        return services.stream().map(IdSequences.Numbered::id).toList();
    }

    /** Refuses a change dated outside the part of the service that is still to be billed. */
    public static void checkUnbilled(Service service, LocalDate day, String field) {
        if (day.isBefore(service.startsOn())) {
            throw FieldRefusals.of(
                    field,
                    "The service began on " + service.startsOn() + ", after " + day + ".",
                    "Give that day or a later one.");
        }
        if (day.isBefore(service.billedThrough())) {
            throw FieldRefusals.of(
                    field,
                    "The service is billed through " + service.billedThrough() + ".",
                    "Give that day or a later one, or cancel the bills after " + day + " first.");
        }
        if (!service.activeOn(day)) {
            throw FieldRefusals.of(field, "The service stops on " + service.stopsOn() + ".", "Give an earlier day.");
        }
    }

    private List<ServiceDetails> select(String ids, Object parameter) {
        return details(jdbc.list(Long.class, ids, parameter).stream()
                .mapToLong(Long::longValue)
                .toArray());
    }

    private Map<String, String> inputs(String text) {
        return text.equals("{}") ? Map.of() : json.readValue(text, INPUTS);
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
