package org.ratebook.office.projects;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.audit.AuditCheck;
import org.ratebook.office.tariffs.TariffLibrary;
import org.ratebook.office.testing.PlantedFault;
import org.ratebook.office.testing.Visitor;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;

class SpecialFacilitiesTest extends ProjectStory {
    @Autowired
    Services services;

    @Autowired
    TariffLibrary library;

    @Autowired
    @Qualifier("projectChargesCheck")
    AuditCheck chargesCheck;

    @Test
    void addedFacilitiesAreChargedMonthlyUntilAbandoned() {
        quote(
                "2025-01-06",
                "victorville-electric",
                "added-facilities",
                "installed=24000 paid-monthly=true monthly-investment=300 monthly-maintenance=60");
        steps("2025-01-07", "accepted");
        act("2025-01-31", "contract", "start", "complete", "settle");
        close("2025-02-27");
        assertThat(balance()).isEqualTo("0.00");
        close("2025-03-31");
        close("2025-03-31");
        assertThat(balances.unpaid(accountId, LocalDate.of(2099, 1, 1)))
                .extracting(item -> item.date() + " " + item.amount())
                .containsExactly("2025-02-28 360.00", "2025-03-31 360.00");

        act(
                "readjustments",
                "2025-04-10",
                Map.of("inputs", figures("monthly-maintenance=75"), "note", "New contract prices"));
        assertThat(refused("end", "2025-05-15", Map.of())).contains("'removal'");
        act("end", "2025-05-15", inputs("removal=2000 salvage=500"));
        close("2025-12-31");

        // 360 + 360 + 375, then 24,000 - 900 + 2,000 - 500.
        assertThat(balance()).isEqualTo("25695.00");
        assertThat(project(id).stage()).isEqualTo(ProjectStage.ENDED);
    }

    @Test
    void specialFacilitiesEndThirtyDaysAfterNoticeWithTheRestOwed() {
        quote("2025-01-06", "island-energy-gas", "special-facilities", "cost=10000 extended-payments=12");
        steps("2025-01-07", "extension-agreed");
        act("2025-01-10", "contract", "start", "complete", "settle");
        act("2025-02-20", "end");
        close("2025-03-21");
        assertThat(balance()).isEqualTo("2916.66");

        close("2025-03-22");

        assertThat(balance()).isEqualTo("17500.00");
    }

    @Test
    void aBondRisesAfterAYearAndIsReleasedAtSettlement() {
        quote("2025-01-06", "victorville-electric", "subdivision", "acres=12.5");
        act("2025-02-01", "contract");
        pay("2025-03-10", "56250");
        assertThat(refused("start", "2026-03-11", Map.of())).contains("$5,625.00 of the $61,875.00");
        pay("2026-03-11", "5625");
        act("2026-03-11", "start");

        act("2026-09-01", "complete", "settle");

        assertThat(balance()).isEqualTo("-61875.00");
    }

    @Test
    void unusedStreetLightsAreBilledFromTheNinetiethDay() {
        quote("2024-12-02", "victorville-electric", "street-lights", "lamps.led-52=12");
        steps("2024-12-02", "placement");
        act("2024-12-03", "contract", "start");
        steps("2025-01-01", "deeded");
        act("2025-01-01", "complete");
        close("2025-03-31");
        assertThat(services.ofAccount(accountId)).hasSize(1);

        close("2025-04-02");
        close("2025-04-03");

        assertThat(services.ofAccount(accountId))
                .filteredOn(lights -> lights.service().book().equals("victorville-electric"))
                .singleElement()
                .satisfies(lights -> {
                    assertThat(lights.service().startsOn()).isEqualTo("2025-04-01");
                    assertThat(lights.terms().get(0).inputs()).containsEntry("lamps.led-52", "12");
                });
    }

    @Test
    void aStudyIsDueInThreeMonthsAndShowsOnTheHomePage() {
        quote("2025-01-06", "victorville-electric", "interconnection", "study-cost=4000");
        steps("2025-01-15", "study-estimate", "study-begun");

        today("2025-04-15");
        assertThat(as(Role.CLERK).get("/").text())
                .contains("Projects with a step due")
                .doesNotContain("Projects past a");
        today("2025-04-16");
        assertThat(as(Role.CLERK).get("/").text()).contains("Projects past a deadline");
        steps("2025-04-16", "study-done");
        assertThat(project(id).deadline()).isNull();
    }

    @Test
    void aQuoteKeepsTheValuesByWhichItWasMade() {
        importText("values", "book,name,from,value\nneedles-electric,extension-return-percent,2020-01-01,10\n");
        quote(
                "2025-01-06",
                "needles-electric",
                "economic-feasibility",
                "cost=40000 annual-revenue=2500 pays-facilities-charge=true");
        importText("values", "book,name,from,value\nneedles-electric,extension-return-percent,2024-01-01,20\n");
        pay("2025-01-06", "40000");
        steps("2025-01-06", "facilities-charge");
        act("2025-01-07", "contract", "start");
        steps("2025-01-07", "trench", "shading", "backfill");
        act("2025-01-07", "complete");
        act("settle", "2025-01-07", inputs("cost=41000"));

        close("2026-01-07");

        // 1,000 over the advance, and a year's 4,000 - 2,500.
        assertThat(balance()).isEqualTo("2500.00");
    }

    @Test
    void everyKindOfWorkHasAForm() {
        Visitor clerk = as(Role.CLERK);
        library.ids()
                .forEach(book -> library.book(book)
                        .works()
                        .forEach((work, kind) -> assertThat(clerk.get("/projects/new?book=" + book + "&work=" + work)
                                        .text())
                                .contains(kind.about())));
    }

    @Test
    void theAuditFindsAProjectThatDisagreesWithTheLedger() {
        quote("2025-01-06", "vernon-gas", "automated-reading", "cost=1850");
        act("2025-01-07", "contract", "start", "complete", "settle");
        jdbc.sql("update project set total = 1").update();

        assertThat(chargesCheck.faults())
                .containsExactly("Project " + id + " was settled at 1.00, but charged 1850.00.");
        jdbc.sql("update project set total = 1850").update();
    }

    @Test
    void aChargeThatFailsIsQueuedAndMadeLaterWithThoseThatItHeldUp() {
        quote(
                "2025-01-06",
                "victorville-electric",
                "added-facilities",
                "installed=24000 paid-monthly=true monthly-investment=300 monthly-maintenance=60");
        steps("2025-01-07", "accepted");
        act("2025-01-31", "contract", "start", "complete", "settle");

        PlantedFault.in("ledger_entry", "true").during(() -> close("2025-02-28"));
        assertThat(PlantedFault.queued()).containsExactly("Charge for facilities 2025-02-28");

        close("2025-03-31");
        assertThat(balance()).isEqualTo("720.00");
        assertThat(PlantedFault.queued()).isEmpty();
    }
}
