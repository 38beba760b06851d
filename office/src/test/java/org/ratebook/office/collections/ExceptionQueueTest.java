package org.ratebook.office.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.ratebook.engine.terms.NoticeRule.Delivery;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.closeofday.CloseOfDayStep;
import org.ratebook.office.collections.sql.ClosedDayStore;
import org.ratebook.office.fieldwork.CrewReport;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.database.Outages;
import org.ratebook.office.platform.tasks.FaultIsolation;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.testing.PlantedBeans;
import org.ratebook.office.testing.PlantedFault;

class ExceptionQueueTest extends CollectionsTest {
    @RegisterExtension
    final PlantedBeans planted = new PlantedBeans();

    @Test
    void anAccountWhoseLateChargeFailsIsShownAndThenTakenThroughTheDaysThatItMissed() {
        vernonShop("1");
        vernonShop("2");
        bill("02-01");

        PlantedFault.in("ledger_entry", "new.account_id = " + id("1")).during(() -> {
            assertThat(liveThrough("02-25").setAside()).isOne();
            assertThat(liveThrough("02-28").setAside()).isOne();
        });

        assertThat(lateCharges("1")).isEmpty();
        assertThat(as(Role.CLERK).get("/").text()).contains("1 Accounts in the exception queue");
        assertThat(as(Role.CLERK).get("/accounts/1").text()).contains("Set aside", "Late charges and notices");
        assertThat(as(Role.AUDITOR).get("/exceptions").text())
                .contains("1, Customer 1", "Late charges and notices", "Feb 22, 2024", "A fault");
        assertThat(as(Role.AUDITOR).get("/api/v1/exceptions").json().get("items"))
                .singleElement()
                .satisfies(entry -> {
                    assertThat(entry.propertyNames())
                            .containsExactly("account", "name", "job", "day", "reason", "firstSeen", "lastSeen");
                    assertThat(entry.get("day").asString()).isEqualTo("2024-02-22");
                });
        assertThat(as(Role.AUDITOR)
                        .get("/api/v1/close-of-day")
                        .json()
                        .at("/setAside/items/0/day")
                        .asString())
                .isEqualTo("2024-02-22");

        assertThat(liveThrough("02-29").setAside()).isZero();
        assertThat(lateCharges("1")).isNotEmpty().isEqualTo(lateCharges("2"));
        assertThat(PlantedFault.queued()).isEmpty();
    }

    @Test
    void anOutageStopsTheCloseAndSetsNobodyAside() {
        vernonShop("1");
        bill("02-01");

        PlantedFault.in("ledger_entry", "true", "53100")
                .during(() -> assertThatThrownBy(() -> liveThrough("02-25")).matches(Outages::caused));

        assertThat(PlantedFault.queued()).isEmpty();
        assertThat(office().get(ClosedDayStore.class).closedThrough()).contains(day("02-21"));
    }

    @Test
    void aBillThatFailsOrLacksItsReadIsQueuedUntilARunIssuesIt() {
        needlesHome("1");
        needlesHome("2");
        town.account("3");
        runs.preview(BillRunRequest.all(day("02-01")), Progress.NONE);
        assertThat(PlantedFault.queued()).isEmpty();

        PlantedFault.in("ledger_entry", "new.account_id = " + id("1")).during(() -> bill("02-01"));
        assertThat(PlantedFault.queued()).containsExactly("Bill run 2024-02-01", "Bill run 2024-02-01");
        assertThat(liveThrough("02-01").setAside()).isZero();

        bill("02-02");
        assertThat(PlantedFault.queued()).containsExactly("Bill run 2024-02-01");
        read("3", "02-01", 900);
        runs.billAccount(id("3"), day("02-02"));
        assertThat(PlantedFault.queued()).isEmpty();
    }

    @Test
    void aFaultInAStepStopsNoCloseAndBarsTheAccountsShutOffUntilTheStepSucceeds() {
        islandHome("1");
        bill("02-01");
        liveThrough("03-08");
        give("1", "03-08", "final", Delivery.CALL);
        long order = shutOffs.order(service("1"), "non-payment", day("03-11"), day("03-08"))
                .id();
        planted.add(new CloseOfDayStep() {
            @Override
            public String name() {
                return "Trial";
            }

            @Override
            public long close(LocalDate day, FaultIsolation.Batch batch) {
                return batch.each(List.of(id("1")), id -> id, id -> {
                    throw new IllegalStateException("A defect");
                });
            }
        });

        assertThat(liveThrough("03-11"))
                .extracting(CloseOfDay.Closing::days, CloseOfDay.Closing::setAside)
                .containsExactly(3L, 1L);
        assertThatThrownBy(() -> orders.complete(order, CrewReport.on(day("03-11"))))
                .hasMessageContaining("The account is in the exception queue: Trial");
        assertThat(exportText("cutoffs")).doesNotContain("2024-03-11");

        planted.removeAll();
        office().get(FaultIsolation.class).run("Trial", day("03-11"), batch -> 0);
        assertThat(exportText("cutoffs")).contains("2024-03-11");
        assertThat(ask("1", "03-11").allowed()).isTrue();
    }
}
