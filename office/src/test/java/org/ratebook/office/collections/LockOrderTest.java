package org.ratebook.office.collections;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.ratebook.engine.decision.Objection;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Holders;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.MeterReading;
import org.ratebook.office.accounts.MoveOut;
import org.ratebook.office.accounts.Moves;
import org.ratebook.office.accounts.NewMeter;
import org.ratebook.office.fieldwork.CrewReport;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.fieldwork.FieldOrderHook;
import org.ratebook.office.fieldwork.NewFieldOrder;
import org.ratebook.office.fieldwork.OrderKind;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.testing.Contention;
import org.ratebook.office.testing.PlantedBeans;
import org.springframework.transaction.support.TransactionTemplate;

/** Each stops one transaction with its account locked, lets a rival get as far as it can, and goes on. */
class LockOrderTest extends CollectionsTest {
    @RegisterExtension
    final PlantedBeans planted = new PlantedBeans();

    private final List<CompletableFuture<Void>> rivals = new ArrayList<>();

    @Test
    void aFieldOrderIsCompletedWhileABillRunWaitsForItsAccount() {
        needlesHome("1");

        exchangeTheMeterAgainst(() -> bill("02-01"));

        assertThat(balance("1")).isEqualTo("100.00");
    }

    @Test
    void aMeterIsExchangedInTheFieldWhileAMoveInWaits() {
        needlesHome("1");

        exchangeTheMeterAgainst(() -> town.service("1")
                .meter("M2")
                .start("2024-02-05")
                .address("2 Elm Street")
                .movedIn());

        assertThat(services.ofAccount(id("1"))).hasSize(2);
    }

    @Test
    void aPaymentForAMovedDebtLocksBothAccountsInOrderOfId() {
        town.service("1")
                .accountClass(AccountClass.COMMERCIAL)
                .book("victorville-electric", "smaller")
                .imported();
        town.service("2")
                .name("Pat Doe")
                .accountClass(AccountClass.COMMERCIAL)
                .book("victorville-electric", "smaller")
                .imported();
        office().get(Moves.class)
                .moveOut(
                        service("2"),
                        new MoveOut(day("02-01"), null, List.of(MeterReading.of("M2", BigDecimal.ZERO)), null));
        bill("02-01");
        office().get(Holders.class).add("1", "Pat Doe", "2", day("02-01"));
        office().get(BadDebts.class).transfer(id("2"), "1", day("02-05"));
        Ledger ledger = office().get(Ledger.class);

        office().get(TransactionTemplate.class).executeWithoutResult(status -> {
            ledger.lock(List.of(id("1")));
            rivals.add(Contention.blockedByMe(() -> pay("2", "02-15", "63.52")));
            ledger.lock(List.of(id("2")));
        });

        rivals.forEach(CompletableFuture::join);
        assertThat(List.of(balance("1"), balance("2"))).containsOnly("0.00");
    }

    private void exchangeTheMeterAgainst(Runnable rival) {
        LocalDate day = today("2024-02-05");
        long order = orders.open(new NewFieldOrder(service("1"), OrderKind.EXCHANGE, day, "Old meter", null, ""), day)
                .id();
        planted.add(new FieldOrderHook() {
            @Override
            public List<Objection> objections(FieldOrder asked, LocalDate on) {
                rivals.add(Contention.blockedByMe(rival));
                return List.of();
            }
        });

        orders.complete(
                order,
                new CrewReport(
                        day,
                        null,
                        MeterReading.of("M1", new BigDecimal(950)),
                        new NewMeter(MeterReading.of("N1", BigDecimal.ZERO), null, null),
                        null));

        rivals.forEach(CompletableFuture::join);
        assertThat(rivals).hasSize(1);
        assertThat(services.get(service("1")).presentMeters())
                .extracting(MeterInstallation::meter)
                .containsExactly("N1");
    }
}
