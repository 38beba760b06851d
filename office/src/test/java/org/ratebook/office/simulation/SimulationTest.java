package org.ratebook.office.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.engine.formula.ValueSpec;
import org.ratebook.formats.book.BookFiles;
import org.ratebook.formats.book.Shelf;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.library.Library;
import org.ratebook.office.testing.OfficeTest;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;

/**
 * A short run is part of the suite. For three years of a larger town, add {@code -Dratebook.simulation.days=1096
 * -Dratebook.simulation.households=24}, and {@code -Dratebook.simulation.seed=N} for another life.
 */
class SimulationTest extends OfficeTest {
    private static final LocalDate START = LocalDate.of(2024, 1, 1);

    private record Kind(String book, String schedule, boolean home) {}

    private static final List<Kind> KINDS = List.of(
            new Kind("victorville-electric", "small", false),
            new Kind("victorville-gas", "commercial", false),
            new Kind("vernon-gas", "g-2", false),
            new Kind("vernon-gas", "g-2", true),
            new Kind("needles-electric", "rate-one", true),
            new Kind("needles-electric", "rate-two", false),
            new Kind("island-energy-gas", "gs-1", false),
            new Kind("island-energy-gas", "gs-2", true));

    @Autowired
    Town town;

    @Test
    void nobodyIsShutOffUnlawfullyAndNothingIsChargedTwice() {
        int days = Integer.getInteger("ratebook.simulation.days", 170);
        int households = Integer.getInteger("ratebook.simulation.households", KINDS.size());

        Simulation simulation = simulate(households, days, 45);

        System.out.println("Simulated " + days + " days: " + simulation.counts());
        assertThat(simulation.checker().faults()).isEmpty();
        assertThat(simulation.counts())
                .containsKeys("shut-off", "order refused", "restoration", "payment", "dispute", "plan");
        assertAuditClean();
    }

    @Test
    void theCheckerCatchesANoticeCutShortAndAChargePostedTwice() {
        Map<String, String> files =
                new HashMap<>(Shelf.standard().files("victorville-electric").files());
        files.compute("collections.yaml", (name, text) -> text.replace("15 days", "5 days"));
        office().get(Library.class).adopt(BookFiles.of(files), "A planted fault");

        Simulation simulation = simulate(1, 100, 0);
        for (String key : List.of("once", "again")) {
            office().get(Ledger.class)
                    .charge(1, START, org.ratebook.office.ledger.Kind.FEE, Money.of("7"), "Collection fee", null, key);
        }

        assertThat(simulation.checker().faults())
                .anyMatch(fault -> fault.contains("its notices had not run out"))
                .anyMatch(fault -> fault.contains("posted twice"));
    }

    private Simulation simulate(int count, int days, int diligence) {
        clock.set(START);
        importText("values", inventedValues(days));
        List<Household> households = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Kind kind = KINDS.get(i % KINDS.size());
            Household customer = new Household("S" + i, kind.book(), kind.home(), 1 + i % 3 * 9, diligence);
            var service = town.service(customer.account)
                    .book(kind.book(), kind.schedule())
                    .accountClass(kind.home() ? AccountClass.RESIDENTIAL : AccountClass.COMMERCIAL)
                    .cycle(customer.cycle)
                    .start(START.withDayOfMonth(customer.cycle).toString());
            customer.serviceId = (kind.book().equals("victorville-gas")
                            ? service.input("meter-factor", "100")
                            : service)
                    .imported()
                    .id();
            customer.accountId =
                    office().get(Accounts.class).get(customer.account).id();
            households.add(customer);
        }
        Simulation simulation = new Simulation(office(), Long.getLong("ratebook.simulation.seed", 1), households);
        simulation.run(START, days);
        return simulation;
    }

    /** One for every value that a book needs and gives no default, but for those that must be of a certain size. */
    private static String inventedValues(int days) {
        StringBuilder rows = new StringBuilder("book,name,from,value\n");
        for (String id : Shelf.standard().ids()) {
            Shelf.standard().open(id).values().forEach((name, spec) -> {
                int months = spec.holds() == ValueSpec.Holds.CALENDAR_MONTH ? days / 28 + 2 : 1;
                String value = name.equals("heating-value")
                        ? "1000"
                        : name.endsWith("fee") && !name.equals("admin-fee") ? "25" : "1";
                for (int month = 0; month < months && spec.defaultValue() == null; month++) {
                    rows.append(
                            String.join(",", id, name, START.plusMonths(month).toString(), value + "\n"));
                }
            });
        }
        return rows.toString();
    }
}
