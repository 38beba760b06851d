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
import org.ratebook.office.platform.files.ImportFile;

/** Stops a file of services that lost its leading zeros after a first import from adding every account again. */
record DuplicateServiceCheck(Accounts accounts, Services services, LeadingZeros accountZeros, LeadingZeros meterZeros) {
    /**
     * Rejects a new account or meter whose number differs only in leading zeros from an account with the same holders,
     * or from a meter on the same account.
     */
    List<ServiceRow> without(Collection<ServiceRow> rows, ImportFile file) {
        Map<String, String> accountVariants =
                accountZeros.variants(rows.stream().map(ServiceRow::number).toList());
        Map<String, String> meterVariants = meterZeros.variants(
                rows.stream().map(ServiceRow::meter).filter(Objects::nonNull).toList());
        if (accountVariants.isEmpty() && meterVariants.isEmpty()) {
            return List.copyOf(rows);
        }
        Map<String, Long> ids = accounts.ids(rows.stream()
                .map(row -> accountVariants.getOrDefault(row.number(), row.number()))
                .toList());
        Map<Long, Account> known =
                accounts.byId(ids.values().stream().mapToLong(Long::longValue).toArray());
        Map<String, Long> meterOwners = new HashMap<>();
        for (ServiceDetails details : services.withMeters(List.copyOf(meterVariants.values()))) {
            details.installations()
                    .forEach(meter ->
                            meterOwners.put(meter.meter(), details.service().accountId()));
        }

        List<ServiceRow> others = new ArrayList<>();
        for (ServiceRow row : rows) {
            Account account = known.get(ids.get(accountVariants.getOrDefault(row.number(), row.number())));
            String meter = Objects.requireNonNullElse(row.meter(), "");
            String meterVariant = meterVariants.getOrDefault(meter, "");
            if (account != null && accountVariants.containsKey(row.number()) && hasSameHolders(row, account)) {
                file.reject(row.line(), LeadingZeros.refusal("account", row.number(), account.number()));
            } else if (meterOwners.containsKey(meterVariant)
                    && Objects.equals(meterOwners.get(meterVariant), ids.get(row.number()))) {
                file.reject(row.line(), LeadingZeros.refusal("meter", meter, meterVariant));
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
