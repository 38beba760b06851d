package org.ratebook.office.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.collections.ShutOffVerdict;
import org.ratebook.engine.terms.ShutOffTerms;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.collections.IssuedNotice;
import org.ratebook.office.collections.Notices;
import org.ratebook.office.collections.ShutOffs;
import org.ratebook.office.plans.NewPlan;
import org.ratebook.office.plans.PaymentPlans;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.testing.Reply;
import org.ratebook.office.testing.Visitor;
import org.springframework.beans.factory.annotation.Autowired;

class ProtectionsOnlineTest extends PortalTest {
    @Autowired
    ShutOffs shutOffs;

    @Autowired
    Notices notices;

    private ShutOffVerdict guard(long service) {
        return shutOffs.check(service, ShutOffTerms.NON_PAYMENT, clock.today());
    }

    private Reply dispute(Visitor customer, Bill bill) {
        return customer.post(
                "/portal/accounts/" + bill.account() + "/charges/" + bill.entryId() + "/dispute",
                "message",
                "We were away");
    }

    @Test
    void aDisputeProtectsAHomeAtOnceAndIsInTheStaffsQueue() {
        Customers.Home home = customers.home("1001");
        closeDaysThrough("2024-03-04");
        assertThat(guard(home.service()).expectedDay())
                .as("a shut-off is on its way")
                .isNotNull();

        Reply page = dispute(customer("1001"), home.january());

        assertThat(guard(home.service()).expectedDay()).isNull();
        assertThat(page.text()).contains("we cannot shut you off", "A home stays on while a dispute is open");
        assertThat(as(Role.CLERK).get("/disputes").text()).contains("Customer 1001");
    }

    @ParameterizedTest
    @CsvSource({"2024-02-05, we cannot shut you off", "2024-02-26, does not stop a shut-off"})
    void aBusinessIsToldWhetherItsDisputeCameInTimeToProtectIt(String raised, String told) {
        town.service("3001")
                .accountClass(AccountClass.COMMERCIAL)
                .book("victorville-electric", "small")
                .imported();
        Bill bill = customers.bill("3001", "2024-02-01", 1000);
        closeDaysThrough(raised);

        assertThat(dispute(customer("3001"), bill).text()).contains(told);
    }

    @Test
    void aNoticeIsOnTheHomePageUntilItIsPaid() {
        Customers.Home home = customers.home("1001");
        closeDaysThrough("2024-03-04");
        Visitor ann = customer("1001");

        String pdf = ann.get(home.page("")).html().selectFirst(".notice a").attr("href");
        assertThat(ann.get(pdf).text()).contains("Customer 1001");

        importText("payments", "id,account,date,amount,method\np1,1001,2024-03-04,200,cash\n");
        assertThat(ann.get(home.page("")).text()).contains("Your credit").doesNotContain("Read the notice");
        assertThat(ann.get(home.page("/notices")).body()).contains(pdf);
    }

    @Test
    void aThirdPartyNamedOnlineIsSentTheNotice() {
        Customers.Home home = customers.home("1001");
        today("2024-02-01");
        Visitor ann = customer("1001");
        ann.post(home.page("/third-party"), "name", "Pat Neighbor", "address", "1 Oak Street");

        closeDaysThrough("2024-03-20");

        assertThat(notices.of(home.account().id(), Paging.first(20)).items())
                .extracting(IssuedNotice::addressee)
                .contains("Pat Neighbor");
        assertThat(ann.post(home.page("/third-party/end")).text()).doesNotContain("Pat Neighbor");
    }

    @Test
    void aCustomerOnAPlanIsNotCalledPastDue() {
        Customers.Home home = customers.home("1001");
        office().get(PaymentPlans.class)
                .sign(
                        home.account().id(),
                        new NewPlan("plan", 6, LocalDate.parse("2024-04-20"), false, "Ann"),
                        clock.today());
        Visitor ann = customer("1001");

        assertThat(ann.get(home.page("")).text())
                .contains("$186.76", "please pay $114.76 by Mar 20, 2024")
                .doesNotContain("past due");
        assertThat(ann.get(home.page("/plan")).text()).contains("Apr 20, 2024 $12.00");
    }
}
