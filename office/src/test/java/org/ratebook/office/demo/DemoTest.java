package org.ratebook.office.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Refusal;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.billing.BillRunResult;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.testing.OfficeTest;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;

class DemoTest extends OfficeTest {
    private static final LocalDate TODAY = LocalDate.parse("2025-03-12");

    @Autowired
    Demo demo;

    @Autowired
    Town town;

    @Test
    void theTownHasThirteenMonthsOfBillsOnEveryBookAndACycleWaiting() {
        demo.build(TODAY, Progress.NONE);
        clock.set(TODAY);

        assertThat(count("select count(*) from account")).isBetween(250L, 400L);
        assertThat(count("select count(distinct book) from bill_part")).isEqualTo(5);
        assertThat(
                        count(
                                "select count(*) from (select from bill_run where bills > 0 group by cycle having count(*) = 13) cycles"))
                .isEqualTo(4);
        assertThat(count("select count(*) from bill_hold")).isZero();
        assertThat(count("select count(distinct status) from application")).isEqualTo(3);
        assertThat(count("select count(*) from worksheet")).isEqualTo(4);
        assertThat(count("select count(*) from rate_draft where study is not null"))
                .isEqualTo(2);
        assertThat(count("select count(*) from bill_line where true_up")).isPositive();
        assertThat(count("select count(*) from bill_part where closing")).isPositive();
        assertThat(count("select count(*) from bill_cancellation")).isPositive();
        assertThat(as(Role.MANAGER).get("/").text())
                .contains(
                        "1 Disputes past their deadline",
                        "1 Dispute credits to approve",
                        "2 Meter tests and re-reads to do",
                        "1 Wrong meters with bills to correct",
                        "1 Corrections to post",
                        "Corrections to finish");
        assertThat(jdbc.sql("select count(*) from schedule_change where mandatory and status = 'made'")
                        .query(Long.class)
                        .single())
                .isPositive();
        assertThat(count("select count(*) from resumption")).isOne();
        assertThat(count("select count(*) from debit")).isGreaterThan(30);
        assertThat(count("select count(*) from bank_reply where applied")).isOne();
        assertThat(exportText("open-items")
                        .lines()
                        .skip(1)
                        .map(line -> line.split(","))
                        .filter(row -> !row[3].isEmpty() && row[3].compareTo("2025-02-12") < 0)
                        .map(row -> row[0])
                        .distinct())
                .as("accounts over a month behind")
                .hasSizeGreaterThan(5);
        assertThat(as(Role.CLERK).get("/").text()).contains("1 Cycles to bill", "4 Reads to review");

        assertThat(jdbc.sql("select distinct state from deposit")
                        .query(String.class)
                        .list())
                .contains("proposed", "due", "held", "returned", "applied", "waived");
        assertThat(jdbc.sql("select distinct state from plan")
                        .query(String.class)
                        .list())
                .contains("kept", "broken", "paid-off");
        assertThat(count("select count(*) from extension where until >= '2025-03-12'"))
                .isOne();
        assertThat(count("select count(*) from budget_bill where overage is not null"))
                .isPositive();

        BillRunResult waiting = office().get(BillRuns.class).issue(new BillRunRequest(TODAY, 10), Progress.NONE);
        assertThat(waiting.bills()).isGreaterThan(50);
        assertThat(waiting.setAside()).isEqualTo(4);
        assertAuditClean();
    }

    @Test
    void theDemoLeavesAnOfficeThatIsInUseAlone() {
        town.account("1");

        assertThatThrownBy(() -> demo.build(TODAY, Progress.NONE))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("in use");
        assertThatThrownBy(demo::signIns).isInstanceOf(Refusal.class);
        assertThat(count("select count(*) from account")).isEqualTo(1);
    }

    private long count(String sql) {
        return jdbc.sql(sql).query(Long.class).single();
    }
}
