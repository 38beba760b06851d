package org.ratebook.office.applications;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.applications.ApplicantRules;
import org.ratebook.engine.decision.Deadline;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Keeps customers' written notices of changed equipment, with whether each came in the time that the book allows. */
@Component
public class EquipmentNotices {
    private final SqlClient jdbc;
    private final TariffLibrary library;
    private final Accounts accounts;
    private final Services services;

    EquipmentNotices(SqlClient jdbc, TariffLibrary library, Accounts accounts, Services services) {
        this.jdbc = jdbc;
        this.library = library;
        this.accounts = accounts;
        this.services = services;
    }

    /** A notice that was received on {@code date}, of a change made or to be made on {@code changeOn}. */
    public record Given(long serviceId, LocalDate date, LocalDate changeOn, String description) {}

    /** A notice on record; {@code dueOn} is null where the book sets no time. */
    public record OnRecord(
            LocalDate receivedOn,
            LocalDate changeOn,
            String description,
            @Nullable LocalDate dueOn,
            @Nullable String clause) {

        /** Whether it was in time, in words. */
        public String timeliness() {
            return dueOn == null
                    ? "The book sets no time"
                    : (receivedOn.isAfter(dueOn) ? "Late" : "In time") + ": due by " + Show.date(dueOn) + " (" + clause
                            + ")";
        }
    }

    @Transactional
    public OnRecord record(String number, Given notice, LocalDate today) {
        Account account = accounts.get(number);
        var service = services.get(notice.serviceId()).service();
        new MoneyChecks()
                .notAfter(notice.date(), today)
                .require(
                        service.accountId() == account.id(),
                        "serviceId",
                        "That service is on another account.",
                        "Choose one of this account's.")
                .refuseIfAny();
        Optional<Deadline> due = ApplicantRules.changeNoticeBy(
                library.edition(service.book()).context(Words.of(account.accountClass()), notice.changeOn()));
        accounts.log(account.id(), "Recorded notice of changed equipment: " + notice.description());
        return jdbc.sql("""
                insert into equipment_notice (account_id, service_id, received_on, change_on, description, due_on, clause)
                values (?, ?, ?, ?, ?, ?, ?) returning *""")
                .params(Arrays.asList(
                        account.id(),
                        service.id(),
                        notice.date(),
                        notice.changeOn(),
                        notice.description(),
                        due.map(Deadline::day).orElse(null),
                        due.map(Deadline::clause).orElse(null)))
                .query(OnRecord.class)
                .single();
    }

    public List<OnRecord> of(long accountId) {
        return jdbc.list(
                OnRecord.class, "select * from equipment_notice where account_id = ? order by id desc", accountId);
    }
}
