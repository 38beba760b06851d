package org.ratebook.office.schedules;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ratebook.engine.Money;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.schedules.ResumptionCharge;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.MoveIn;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.ServiceListener;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.accounts.files.Letters;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.schedules.sql.ScheduleStore;
import org.springframework.stereotype.Component;

/**
 * Charges a customer who resumes service at the same premises within the book's time limit for the bills of the idle
 * time. The customer is the same if the account, or one of its holders, is the same. Nothing is owed if someone else
 * was served there in between.
 */
@Component
public record Resumptions(ScheduleStore store, Services services, RuleContexts contexts, Ledger ledger, Letters letters)
        implements ServiceListener {

    /** A charge that was made when a service began, with its calculation. */
    public record Resumption(
            long serviceId,
            @JsonIgnore long accountId,
            LocalDate stoppedOn,
            LocalDate resumedOn,
            Money amount,
            String clause,
            List<String> steps) {}

    /** What it would cost the same customer to resume a stopped service on a day; empty for nothing. */
    public Optional<Assessment> quote(long stoppedServiceId, LocalDate on) {
        ServiceDetails stopped = services.get(stoppedServiceId);
        return Optional.ofNullable(stopped.service().stopsOn())
                .flatMap(day -> ResumptionCharge.charge(
                        contexts.about(stopped, day).on(on),
                        stopped.termsOn(day).schedule(),
                        day));
    }

    public byte[] letter(long serviceId) {
        Resumption resumption = store.resumption(serviceId);
        return letters.pdf(
                resumption.accountId(),
                "schedules/resumption",
                Map.of("resumption", resumption, "details", services.get(serviceId)));
    }

    @Override
    public void started(Account account, ServiceDetails service, MoveIn move) {
        services.atPremises(service.service().premisesId()).stream()
                .map(ServiceDetails::service)
                .filter(earlier -> earlier.book().equals(move.book())
                        && earlier.stopsOn() != null
                        && !earlier.stopsOn().isAfter(move.date()))
                .max(Comparator.comparing(earlier -> Objects.requireNonNull(earlier.stopsOn())))
                .filter(earlier -> store.sameCustomer(earlier.accountId(), account.id())
                        && !store.alreadyCharged(service, earlier))
                .ifPresent(earlier -> quote(earlier.id(), move.date())
                        .ifPresent(owed -> charge(service, Objects.requireNonNull(earlier.stopsOn()), owed)));
    }

    private void charge(ServiceDetails service, LocalDate stopped, Assessment owed) {
        long accountId = service.service().accountId();
        LocalDate on = service.service().startsOn();
        ledger.fee(
                accountId,
                service.id(),
                on,
                owed.amount(),
                owed.label() + ", " + Show.period(stopped, on),
                owed.clause(),
                "resuming:" + service.id());
        store.addResumption(service.id(), accountId, stopped, on, owed);
    }
}
