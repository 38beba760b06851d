package org.ratebook.office.accounts.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Holder;
import org.ratebook.office.accounts.Holders;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.Meters;
import org.ratebook.office.accounts.MoveIn;
import org.ratebook.office.accounts.Moves;
import org.ratebook.office.accounts.NewAccount;
import org.ratebook.office.accounts.NewMeter;
import org.ratebook.office.accounts.ReadRecorder;
import org.ratebook.office.accounts.Service;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.ServiceTerms;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.accounts.rules.SearchWords;
import org.ratebook.office.accounts.sql.AccountStore;
import org.ratebook.office.accounts.sql.AccountStore.Opening;
import org.ratebook.office.accounts.sql.ServiceStore;
import org.ratebook.office.accounts.sql.ServiceStore.NewInstallation;
import org.ratebook.office.accounts.sql.ServiceStore.Start;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.files.ImportFile;
import org.springframework.stereotype.Component;

/**
 * Compares rows of a file of services with what the office has, and writes those that are new. A row that is already
 * there changes nothing; one that contradicts what is there is rejected, since only a clerk can say which is right.
 */
@Component
record ServiceLoader(AccountStore accounts, ServiceStore services, Meters meters, ReadRecorder reads) {
    private static final String CHANGE_IT_THERE =
            "Correct the row, or leave it out and make the change on the account's page.";

    /** Returns how many of the rows, which all have different keys, were new. */
    int load(List<ServiceRow> rows, ImportFile file) {
        Map<String, Long> ids =
                accounts.ids(rows.stream().map(ServiceRow::number).toList());
        Map<Long, Account> known =
                accounts.byId(ids.values().stream().mapToLong(Long::longValue).toArray());
        Map<String, List<ServiceDetails>> byMeter = new HashMap<>();
        services.withMeters(rows.stream()
                        .flatMap(row -> Stream.of(row.meter(), row.combineWith()))
                        .filter(Objects::nonNull)
                        .toList())
                .forEach(details -> details.installations()
                        .forEach(meter -> byMeter.computeIfAbsent(meter.meter(), number -> new ArrayList<>())
                                .add(details)));
        Map<String, Opening> openings = new LinkedHashMap<>();
        List<ServiceRow> accepted = new ArrayList<>();
        List<ServiceRow> fresh = new ArrayList<>();
        for (ServiceRow row : rows) {
            try {
                Account account = known.get(ids.get(row.number()));
                if (account == null) {
                    checkSame(
                            row,
                            openings.computeIfAbsent(
                                            row.number(),
                                            number -> new Opening(
                                                    number,
                                                    row.account(),
                                                    row.move().date()))
                                    .account());
                } else {
                    checkSame(row, account);
                }
                if (isNew(row, account, byMeter)) {
                    fresh.add(row);
                }
                accepted.add(row);
            } catch (Refusal refusal) {
                file.reject(row.line(), refusal);
            }
        }
        ids.putAll(accounts.openAll(List.copyOf(openings.values())));
        write(fresh, ids, byMeter);
        recordReadings(accepted, file);
        return fresh.size();
    }

    private static void checkSame(ServiceRow row, NewAccount earlier) {
        checkSame(row, earlier.accountClass(), earlier.holders(), Holders.addressee(earlier.holders()));
    }

    private void checkSame(ServiceRow row, Account account) {
        boolean sameName = account.name().equals(Holders.addressee(row.account().holders()));
        checkSame(
                row,
                account.accountClass(),
                sameName
                        ? row.account().holders()
                        : accounts.holders(account.id()).stream()
                                .map(Holder::name)
                                .toList(),
                account.name());
    }

    private static void checkSame(ServiceRow row, AccountClass accountClass, List<String> names, String addressee) {
        if (!row.account().holders().stream().allMatch(given -> names.stream().anyMatch(given::equalsIgnoreCase))) {
            throw new Refusal(
                    "Account " + row.number() + " is held by " + addressee + ", not "
                            + Holders.addressee(row.account().holders()) + ".",
                    CHANGE_IT_THERE);
        }
        if (accountClass != row.account().accountClass()) {
            throw new Refusal(
                    "Account " + row.number() + " is " + Words.of(accountClass) + ", not "
                            + Words.of(row.account().accountClass()) + ".",
                    CHANGE_IT_THERE);
        }
    }

    private boolean isNew(ServiceRow row, @Nullable Account account, Map<String, List<ServiceDetails>> byMeter) {
        MoveIn move = row.move();
        NewMeter meter = move.meter();
        if (row.combineWith() != null) {
            checkHost(row, account, byMeter);
        }
        if (meter == null) {
            Optional<ServiceDetails> same = (account == null
                            ? List.<ServiceDetails>of()
                            : services.ofAccount(account.id()))
                    .stream()
                            .filter(details -> details.installations().isEmpty()
                                    && details.service().book().equals(move.book())
                                    && details.service().startsOn().equals(move.date())
                                    && details.terms().get(0).schedule().equals(move.schedule())
                                    && SearchWords.of(details.address()).equals(SearchWords.of(move.address())))
                            .findFirst();
            same.ifPresent(details -> checkSameService(row, details));
            return same.isEmpty();
        }
        List<MeterInstallation> others = new ArrayList<>();
        for (ServiceDetails details : byMeter.getOrDefault(meter.face().meter(), List.of())) {
            for (MeterInstallation installation : details.installations().stream()
                    .filter(one -> one.meter().equals(meter.face().meter()))
                    .toList()) {
                if (account != null
                        && details.service().accountId() == account.id()
                        && installation.setOn().equals(move.date())) {
                    checkSameService(row, details);
                    checkEqual(
                            "multiplier",
                            installation.multiplier().stripTrailingZeros().toPlainString(),
                            Objects.requireNonNull(meter.multiplier())
                                    .stripTrailingZeros()
                                    .toPlainString());
                    checkEqual(
                            "dials",
                            installation.dials(),
                            meter.dials() == null ? installation.dials() : meter.dials());
                    return false;
                }
                others.add(installation);
            }
        }
        others.forEach(installation -> meters.checkFree(installation, move.date()));
        if (row.combineWith() != null) {
            Service host = host(row, byMeter).service();
            Moves.checkRunning(host);
            Services.checkUnbilled(host, move.date(), "start");
        }
        return true;
    }

    private static void checkHost(
            ServiceRow row, @Nullable Account account, Map<String, List<ServiceDetails>> byMeter) {
        if (row.meter() == null
                || account == null
                || !byMeter.containsKey(row.combineWith())
                || host(row, byMeter).service().accountId() != account.id()) {
            throw new Refusal(
                    "Account " + row.number() + " has no meter " + row.combineWith() + " to combine this one with.",
                    "Give both meters, each in a row of the same account.");
        }
        checkSameService(row, host(row, byMeter));
    }

    private static ServiceDetails host(ServiceRow row, Map<String, List<ServiceDetails>> byMeter) {
        List<ServiceDetails> all = Objects.requireNonNull(byMeter.get(row.combineWith()));
        return all.get(all.size() - 1);
    }

    private static void checkSameService(ServiceRow row, ServiceDetails details) {
        ServiceTerms terms = details.termsOn(row.move().date());
        checkEqual("book", details.service().book(), row.move().book());
        checkEqual("cycle", details.service().cycle(), row.move().cycle());
        checkEqual(
                "schedule",
                row.combineWith() == null ? terms.describe() : terms.schedule(),
                row.combineWith() == null
                        ? row.move().terms().describe()
                        : row.move().schedule());
    }

    private static void checkEqual(String what, @Nullable Object stored, @Nullable Object given) {
        if (!Objects.equals(stored, given)) {
            throw new Refusal(
                    "This service is already there with the " + what + " "
                            + Objects.requireNonNullElse(stored, "unknown") + ", not " + given + ".",
                    CHANGE_IT_THERE);
        }
    }

    private void write(List<ServiceRow> rows, Map<String, Long> accountIds, Map<String, List<ServiceDetails>> byMeter) {
        var serviceIds = services.startAll(rows.stream()
                        .filter(row -> row.combineWith() == null)
                        .map(row -> new Start(Objects.requireNonNull(accountIds.get(row.number())), row.move(), false))
                        .toList())
                .iterator();
        List<NewInstallation> installations = new ArrayList<>();
        for (ServiceRow row : rows) {
            long serviceId = row.combineWith() == null
                    ? serviceIds.next()
                    : host(row, byMeter).id();
            if (row.move().meter() != null) {
                installations.add(new NewInstallation(
                        serviceId, row.move().date(), row.move().meter()));
            }
        }
        services.installAll(installations);
    }

    private void recordReadings(List<ServiceRow> rows, ImportFile file) {
        Map<ReadRecorder.BoundaryRead, Long> lines = new LinkedHashMap<>();
        for (ServiceRow row : rows) {
            NewMeter meter = row.move().meter();
            if (meter != null && !meter.face().blank()) {
                lines.put(new ReadRecorder.BoundaryRead(row.move().date(), meter.face()), row.line());
            }
        }
        reads.record(List.copyOf(lines.keySet()))
                .forEach((read, problem) ->
                        file.reject(Objects.requireNonNull(lines.get(read)), problem.cause(), problem.remedy()));
    }
}
