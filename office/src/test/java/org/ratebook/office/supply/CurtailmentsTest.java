package org.ratebook.office.supply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.engine.collections.Circumstance;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.collections.Protections;
import org.ratebook.office.collections.Violations;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.supply.sql.CurtailmentStore;
import org.ratebook.office.testing.OfficeTest;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;

class CurtailmentsTest extends OfficeTest {
    private static final LocalDate FIRST = LocalDate.parse("2024-02-05");

    @Autowired
    CurtailmentStore store;

    @Autowired
    Town town;

    @Autowired
    BillRuns runs;

    @Autowired
    Curtailments curtailments;

    @Autowired
    Violations findings;

    @Autowired
    Protections protections;

    private ServiceDetails home;

    /** A clinic uses 100 kWh a day, and two homes 30 and 10. A third home has had no bill. */
    @BeforeEach
    void billJanuary() {
        importText("values", """
                book,name,from,value
                needles-electric,rate-one.customer-charge,2023-01-01,10
                needles-electric,rate-one.energy-price,2023-01-01,0.10
                needles-electric,rate-one.minimum-bill,2023-01-01,0
                """);
        town.service("clinic").meter("C").imported();
        home = town.service("home").meter("H").imported();
        town.service("flat").meter("F").imported();
        town.service("new").meter("N").start("2024-02-01").imported();
        town.read("C", "2024-02-01", 3100);
        town.read("H", "2024-02-01", 930);
        town.read("F", "2024-02-01", 310);
        runs.issue(BillRunRequest.all(today("2024-02-01")), Progress.NONE);
        today("2024-02-09");
    }

    @Test
    void thoseNamedAreServedInFullAndTheRestShareInProportion() {
        long id = declare("130");

        assertThat(store.shares(id, Paging.first(9)).items())
                .extracting(share -> share.account() + " " + share.percent() + " " + share.allowed())
                .containsExactly("clinic 100.00 100.00", "home 75.00 22.50", "flat 75.00 7.50", "new 75.00 null");
        assertThat(as(Role.CLERK).get("/curtailments/" + id + "/notices").text())
                .contains("22.5", "75% of what you usually do", "$200", "Section 11")
                .doesNotContain("Account clinic");
        assertThat(as(Role.CLERK).get("/").text()).contains("Curtailment notices to give");
    }

    @Test
    void aHomeOnLifeSupportIsServedFirstWithoutBeingNamed() {
        protections.add(home.service().accountId(), Protections.NewProtection.of(Circumstance.LIFE_SUPPORT), FIRST);

        assertThat(store.priorities(declare("135")))
                .extracting(priority -> priority.services() + " at " + priority.percent())
                .containsExactly("2 at 100.00", "2 at 50.00");
    }

    @Test
    void whenEvenTheFirstCannotBeServedTheRestHaveNothing() {
        assertThat(store.priorities(declare("66.666")))
                .extracting(priority -> priority.percent().toPlainString())
                .containsExactly("66.66", "0.00");
    }

    @Test
    void violationsCountOnlyAfterNoticeAndCostMoreEachTime() {
        long id = declare("130");
        assertThatThrownBy(() -> violate(id, 0)).hasMessageContaining("had not been told");
        assertThat(curtailments.recordNotice(id, new Curtailments.NoticeGiven(FIRST, "phone", null), clock.today()))
                .isEqualTo(3);

        assertThat(IntStream.range(0, 4).mapToObj(day -> violate(id, day).charge()))
                .containsExactly(Money.of("200"), Money.of("500"), Money.of("1000"), null);
        assertThatThrownBy(() -> violate(id, 3)).hasMessageContaining("already on record");
        assertThat(findings.of(home.service().accountId())).hasSize(4);
        assertThat(as(Role.CLERK).get("/accounts/home").text()).contains("Curtailment notice", "Curtailment violated");
        assertThatThrownBy(() -> curtailments.end(id, FIRST)).hasMessageContaining("A violation is on record");
    }

    @Test
    void oneCurtailmentMustEndBeforeTheNextBegins() {
        long id = declare("130");
        String next = """
                {"book": "needles-electric", "reason": "Worse", "startsOn": "2024-02-07", "available": "70"}""";

        assertThat(as(Role.MANAGER).postJson("/api/v1/curtailments", next).body())
                .contains("End it first");
        curtailments.end(id, FIRST.plusDays(1));
        assertThat(as(Role.MANAGER)
                        .postJson("/api/v1/curtailments", next)
                        .json()
                        .at("/priorities/0/percent")
                        .asString())
                .isEqualTo("50.00");
    }

    private long declare(String available) {
        return curtailments
                .declare(new Curtailment.Request(
                        "needles-electric",
                        "A line is down",
                        FIRST,
                        null,
                        new BigDecimal(available),
                        List.of("clinic")))
                .id();
    }

    private Curtailments.Violation violate(long id, int day) {
        return curtailments.recordViolation(
                id, home.id(), new Curtailments.Found(FIRST.plusDays(day), "The pool pump was running"), clock.today());
    }
}
