package org.ratebook.office.metering.sql;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.ScheduleCatalog;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.metering.RouteSheet;
import org.ratebook.office.metering.rules.LoadedReads;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** Lists a cycle's meters street by street, to print for a reader and to type the reads into afterward. */
@Component
public record RouteSheetQueries(
        SqlClient jdbc, Accounts accounts, Services services, ScheduleCatalog catalog, ReadStore store) {
    /** The cycles that have services. */
    public List<Integer> cycles() {
        return jdbc.list(
                Integer.class,
                "select day from generate_series(1, 28) day, lateral (select from accounts_service where cycle = day order by cycle, id limit 1) s");
    }

    /** Meters that sent interval data in the last two months are read remotely, and left off. */
    public RouteSheet of(int cycle, LocalDate date, Paging paging) {
        record Key(long serviceId, long installationId) {}
        Paged<Key> keys = paging.fetch(
                jdbc.sql("""
                select service_id, i.id from accounts_service_address s join accounts_installation i using (service_id)
                where s.cycle = :cycle and i.set_on < :date and coalesce(i.removed_on, :date) >= :date
                    and not exists (select from interval_day d where d.meter_id = i.meter_id and d.day > cast(:date as date) - 62 offset 0)
                order by ltrim(s.address_key, '0123456789'), length(split_part(s.address_key, ' ', 1)), s.address_key, i.id
                limit :limit offset :offset
                """).param("cycle", cycle).param("date", date),
                (row, index) -> new Key(row.getLong(1), row.getLong(2)));
        Map<Long, ServiceDetails> served = services.details(ArrayParameters.ids(keys.items(), Key::serviceId)).stream()
                .collect(Collectors.toMap(ServiceDetails::id, details -> details));
        Map<Long, Account> byId = accounts.byId(ArrayParameters.ids(
                served.values(), details -> details.service().accountId()));
        LoadedReads loaded = store.load(
                served.values(),
                details -> Collections.min(List.of(details.service().billedThrough(), date.minusMonths(3))));
        ScheduleCatalog.Snapshot needs = catalog.snapshot();
        return new RouteSheet(cycle, date, keys.map(key -> {
            ServiceDetails details = Objects.requireNonNull(served.get(key.serviceId()));
            Account account = Objects.requireNonNull(byId.get(details.service().accountId()));
            MeterInstallation meter = details.installations().stream()
                    .filter(one -> one.id() == key.installationId())
                    .findFirst()
                    .orElseThrow();
            var previous = loaded.of(meter).lowerEntry(date);
            return new RouteSheet.Stop(
                    account.number(),
                    account.name(),
                    details.address(),
                    meter,
                    needs.of(details, date.minusDays(1)),
                    previous == null ? null : previous.getValue(),
                    loaded.on(meter.meterId(), date));
        }));
    }
}
