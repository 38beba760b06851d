package org.ratebook.office.accounts.files;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Holders;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.files.ImportFile;

/** Keeps a file of services that was imported once, and has since lost its leading zeros, from adding everybody again. */
final class DuplicateServiceCheck {
    private final Accounts accounts;
    private final Services services;
    private final LeadingZeros accountZeros;
    private final LeadingZeros meterZeros;

    DuplicateServiceCheck(SqlClient jdbc, Accounts accounts, Services services) {
        this.accounts = accounts;
        this.services = services;
        this.accountZeros = LeadingZeros.ofAccounts(jdbc);
        this.meterZeros = LeadingZeros.ofMeters(jdbc);
    }

    /** Rejects a new account whose twin has the same holders, and a new meter whose twin is on the same account. */
    List<ServiceRow> without(Collection<ServiceRow> rows, ImportFile file) {
        Map<String, String> accountTwins =
                accountZeros.twins(rows.stream().map(ServiceRow::number).toList());
        Map<String, String> meterTwins = meterZeros.twins(
                rows.stream().map(ServiceRow::meter).filter(Objects::nonNull).toList());
        if (accountTwins.isEmpty() && meterTwins.isEmpty()) {
            return List.copyOf(rows);
        }
        Map<String, Long> ids = accounts.ids(rows.stream()
                .map(row -> accountTwins.getOrDefault(row.number(), row.number()))
                .toList());
        Map<Long, Account> known =
                accounts.byId(ids.values().stream().mapToLong(Long::longValue).toArray());
        Map<String, Long> meterOwners = new HashMap<>();
        for (ServiceDetails details : services.withMeters(List.copyOf(meterTwins.values()))) {
            details.installations()
                    .forEach(meter ->
                            meterOwners.put(meter.meter(), details.service().accountId()));
        }

        List<ServiceRow> others = new ArrayList<>();
        for (ServiceRow row : rows) {
            Account account = known.get(ids.get(accountTwins.getOrDefault(row.number(), row.number())));
            String meter = Objects.requireNonNullElse(row.meter(), "");
            String meterTwin = meterTwins.getOrDefault(meter, "");
            if (account != null && accountTwins.containsKey(row.number()) && hasSameHolders(row, account)) {
                file.reject(row.line(), LeadingZeros.refusal("account", row.number(), account.number()));
            } else if (meterOwners.containsKey(meterTwin)
                    && Objects.equals(meterOwners.get(meterTwin), ids.get(row.number()))) {
                file.reject(row.line(), LeadingZeros.refusal("meter", meter, meterTwin));
            } else {
                others.add(row);
            }
        }
        return others;
    }

    private static boolean hasSameHolders(ServiceRow row, Account account) {
        return account.name().equalsIgnoreCase(Holders.addressee(row.account().holders()));
    }
}
