package org.ratebook.office.collections;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.Names;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.terms.ShutOffTerms;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.collections.sql.ShutOffStore;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Records what staff find on a book's other grounds for shut-off, such as danger or tampering. */
@Service
public class Violations {

    private final ShutOffStore store;
    private final Ledger ledger;
    private final TariffLibrary library;
    private final Services services;
    private final Notices notices;

    Violations(ShutOffStore store, Ledger ledger, TariffLibrary library, Services services, Notices notices) {
        this.store = store;
        this.ledger = ledger;
        this.library = library;
        this.services = services;
        this.notices = notices;
    }

    /** What was found at a service, on a ground that its book lists. */
    public record NewFinding(long serviceId, String ground, String note) {}

    @Transactional
    public Violation record(NewFinding request, LocalDate day) {
        var service = services.get(request.serviceId()).service();
        Map<String, ShutOffTerms.Ground> grounds = grounds(service.book());
        ShutOffTerms.Ground ground = grounds.get(request.ground());
        if (ground == null) {
            throw new Refusal(new Problem(
                    "ground",
                    service.book() + " has no ground '" + request.ground() + "' for a finding.",
                    Names.suggest(request.ground(), grounds.keySet())));
        }
        new MoneyChecks()
                .require(
                        !request.note().isBlank(),
                        "note",
                        "The finding is not described.",
                        "Say what was found, and by whom.")
                .refuseIfAny();
        ledger.lock(List.of(service.accountId()));
        Violation violation = store.insertViolation(service.accountId(), request, ground, day);
        notices.changed(service.accountId(), day, "Recorded a finding, " + ground.label() + ": " + request.note());
        return violation;
    }

    @Transactional
    public Violation cure(long id, LocalDate day) {
        ledger.lock(store.accountOfViolation(id));
        Violation cured = store.cureViolation(id, day).orElseThrow(() -> new NotFound("Finding " + id));
        notices.changed(cured.accountId(), day, "Put right: " + cured.label());
        return cured;
    }

    /** Open and cured, newest first. */
    public List<Violation> of(long accountId) {
        return store.violations(accountId);
    }

    /** A book's grounds other than those that arise from bills. */
    public Map<String, ShutOffTerms.Ground> grounds(String book) {
        ShutOffTerms terms = library.book(book).terms().shutOff();
        Map<String, ShutOffTerms.Ground> grounds = new LinkedHashMap<>(terms == null ? Map.of() : terms.grounds());
        grounds.keySet().removeAll(ShutOffTerms.BILL_GROUNDS);
        return grounds;
    }
}
