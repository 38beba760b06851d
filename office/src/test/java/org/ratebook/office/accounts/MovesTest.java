package org.ratebook.office.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ratebook.office.accounts.sql.AccountStore;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.testing.OfficeTest;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;

class MovesTest extends OfficeTest {
    @Autowired
    Town town;

    @Autowired
    Accounts accounts;

    @Autowired
    Holders holders;

    @Autowired
    AccountStore store;

    @Autowired
    Services services;

    @Autowired
    Moves moves;

    private static MoveIn gasAt(String meter, String on) {
        return new MoveIn(
                LocalDate.parse(on),
                "1 Sample Street",
                "island-energy-gas",
                "gs-1",
                1,
                new NewMeter(MeterReading.of(meter, null), null, null),
                Map.of(),
                Map.of());
    }

    private static NewAccount named(String name) {
        return new NewAccount(null, name, null, AccountClass.RESIDENTIAL, new Contact("PO Box 1", null, null, false));
    }

    private void moveOut(ServiceDetails service, String on) {
        moves.moveOut(service.id(), new MoveOut(LocalDate.parse(on), null, List.of(), "9 New Road"));
    }

    @Test
    void aMeterInUseRefusesTheMoveInAndLeavesNoAccountBehind() {
        town.account("1");

        assertThatThrownBy(() -> moves.moveIn(named("Next"), null, gasAt("M1", "2024-02-01")))
                .hasMessageContaining("Meter M1 serves account 1");
        assertThat(store.list(Paging.first(10)).items()).hasSize(1);
    }

    @Test
    void theNextCustomerTakesOverThePremisesAndTheMetersConstants() {
        var leaving = town.service("1").multiplier(40).dials(5).imported();
        moveOut(leaving, "2024-02-01");
        assertThatThrownBy(() -> moves.moveIn(named("Early"), null, gasAt("M1", "2024-01-31")))
                .hasMessageContaining("until 2024-02-01");

        ServiceDetails arriving = services.ofAccount(moves.moveIn(named("Next"), null, gasAt("M1", "2024-02-01"))
                        .id())
                .get(0);

        assertThat(arriving.service().premisesId()).isEqualTo(leaving.service().premisesId());
        assertThat(arriving.installations())
                .extracting(meter -> meter.multiplier().intValue(), MeterInstallation::dials)
                .containsExactly(tuple(40, 5));
        assertThat(accounts.get("1").mailingAddress()).isEqualTo("9 New Road");
        assertThatThrownBy(() -> moves.cancelMoveOut(leaving.id())).hasMessageContaining("Meter M1 serves account");
        assertAuditClean();
    }

    @Test
    void aCustomerStaysLiableThroughTheBooksNoticePeriod() {
        long id = town.service("1").imported().id();
        LocalDate monday = LocalDate.parse("2024-03-04");

        // Needles has two working days to take the final read (section 4.3).
        assertThatThrownBy(() -> moves.moveOut(id, new MoveOut(monday.plusDays(1), monday, List.of(), null)))
                .hasMessageContaining("liable until 2024-03-06");
        moves.moveOut(id, new MoveOut(monday.plusDays(2), monday, List.of(), null));

        assertThat(services.get(id).service().stopsOn()).isEqualTo("2024-03-06");
    }

    @Test
    void aMoveOutCanBeTakenBack() {
        var service = town.service("1").imported();
        moveOut(service, "2024-02-01");
        assertThatThrownBy(() -> moveOut(service, "2024-02-02")).hasMessageContaining("already stops on 2024-02-01");

        moves.cancelMoveOut(service.id());

        assertThat(services.get(service.id())).isEqualTo(service);
    }

    @Test
    void nothingChangesInsideWhatHasBeenBilled() {
        var service = town.service("1").imported();
        jdbc.sql("update service set billed_through = '2024-02-01'").update();

        assertThatThrownBy(() -> moveOut(service, "2024-01-31")).hasMessageContaining("billed through 2024-02-01");
        assertThatThrownBy(() -> services.changeTerms(
                        service.id(), new ServiceTerms(LocalDate.parse("2024-01-31"), "rate-two", Map.of())))
                .hasMessageContaining("billed through 2024-02-01");
    }

    @Test
    void aNewAccountTakesANumberThatNoImportHasUsed() {
        long first = Long.parseLong(
                accounts.open(named("First"), LocalDate.parse("2024-01-01")).number());
        town.account(Long.toString(first + 1));

        assertThat(accounts.open(named("Second"), LocalDate.parse("2024-01-01")).number())
                .isEqualTo(Long.toString(first + 2));
    }

    @Test
    void aCustomersNewNameReachesEachOfTheirAccounts() {
        town.service("1").name("Ana Ruiz").imported();
        Account second = moves.moveIn(named("Ana Ruiz"), "1", gasAt("G1", "2024-02-01"));
        holders.add("1", "Ben Ode", null, LocalDate.parse("2024-03-01"));

        holders.rename(second.number(), store.holders(second.id()).get(0).id(), "Ana Ode");

        assertThat(accounts.get("1").name()).isEqualTo("Ana Ode and Ben Ode");
        assertThat(holders.otherAccounts(second.id()))
                .extracting(Account::number)
                .containsExactly("1");
    }

    @Test
    void anAccountKeepsAtLeastOneHolderAndRemembersTheOthers() {
        Account account = town.account("1");
        holders.add("1", "Ben Ode", null, LocalDate.parse("2024-03-01"));
        List<Holder> both = store.holders(account.id());

        holders.remove("1", both.get(0).id(), LocalDate.parse("2024-04-01"));

        assertThat(accounts.get("1").name()).isEqualTo("Ben Ode");
        assertThat(store.holders(account.id()).get(0).until()).isEqualTo("2024-04-01");
        assertThatThrownBy(() -> holders.remove("1", both.get(1).id(), LocalDate.parse("2024-04-01")))
                .hasMessageContaining("only holder");
    }
}
