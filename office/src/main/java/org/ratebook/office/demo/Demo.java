package org.ratebook.office.demo;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ratebook.engine.Refusal;
import org.ratebook.office.access.NewUser;
import org.ratebook.office.access.Passwords;
import org.ratebook.office.access.Users;
import org.ratebook.office.demo.sql.DemoQueries;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.demo.DemoStep;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.portal.DemoCustomer;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** Builds the demo town in an empty office. The same day always gives the same town. */
@Component
public record Demo(
        DemoQueries queries,
        OfficeClock clock,
        Users users,
        ChangeLog log,
        ObjectProvider<DemoStep> steps,
        DemoCustomer customer) {
    private static final String LOGGED_AS = "demo";

    /** A user of the demo, named after the role. */
    public record SignIn(String name, String password) {}

    public boolean isBuilt() {
        return !log.about(LOGGED_AS, "town", Paging.first(1)).items().isEmpty();
    }

    /**
     * Simulates the town's history up to today. It sets the office's clock meanwhile, so nobody else should be using
     * the office.
     *
     * @throws Refusal if the office has accounts, users or values already
     */
    public void build(LocalDate today, Progress progress) {
        if (!users.all().isEmpty() || queries.hasAccountsOrValues()) {
            throw new Refusal(
                    "This database is in use, or holds a demo that was not finished.",
                    "Give the demo an empty folder of its own.");
        }
        LocalDate start = DemoCycles.start(today);
        List<DemoStep> all = steps.orderedStream().toList();
        long days = ChronoUnit.DAYS.between(start, today);
        try {
            clock.set(start);
            all.forEach(step -> step.setUp(start, today));
            for (long played = 0; played <= days; played++) {
                LocalDate day = start.plusDays(played);
                clock.set(day);
                all.forEach(step -> step.onDay(day, today));
                progress.report(played, days);
            }
            log.record(LOGGED_AS, "town", "Built the demo town. Its people, businesses and rate factors are invented.");
        } finally {
            clock.release();
        }
    }

    /** The portal's sign-in, with a new, random password; empty in an office that is not a demo. */
    public Optional<SignIn> customerSignIn() {
        String password = Passwords.generate();
        return isBuilt() && customer.setPassword(password)
                ? Optional.of(new SignIn(DemoCustomer.EMAIL, password))
                : Optional.empty();
    }

    /** Gives each role's user a new, random password. It refuses any office that is not a demo. */
    public List<SignIn> signIns() {
        if (!isBuilt()) {
            throw new Refusal("This database is not a demo.", "Add users with 'ratebook user add'.");
        }
        String password = Passwords.generate();
        return Arrays.stream(Role.values())
                .map(role -> {
                    String name = Words.of(role);
                    if (users.find(name).isPresent()) {
                        users.setPassword(name, password, false);
                    } else {
                        users.add(new NewUser(name, "Demo " + name, role, password, false));
                    }
                    return new SignIn(name, password);
                })
                .toList();
    }
}
