package org.ratebook.office.portal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.ratebook.office.autopay.Authorizations;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.platform.Role;
import org.ratebook.office.testing.Reply;
import org.ratebook.office.testing.Visitor;

class RequestsTest extends PortalTest {
    @Test
    void requestsWaitInTheQueueUntilStaffAnswer() {
        Customers.Home home = customers.home("1001");
        Visitor ann = customer("1001");
        ann.post(home.page("/plan"), "monthly", "40", "message", "<b>Lost my job</b>");
        ann.post(
                home.page("/services/" + home.service() + "/meter-test"),
                "message",
                "It spins with the breaker off",
                "witness",
                true);
        ann.post(
                home.page("/services/" + home.service() + "/move"),
                "date",
                "2024-03-29",
                "forwardingAddress",
                "9 Elm Street");
        Visitor clerk = as(Role.CLERK);

        assertThat(clerk.get("/").text()).contains("3 Portal requests to answer");
        Reply queue = clerk.get("/customer-requests");
        assertThat(queue.text())
                .contains(
                        "$40.00 a month",
                        "<b>Lost my job</b>",
                        "with the customer watching",
                        "Mar 29, 2024",
                        "9 Elm Street");
        assertThat(queue.html().select("tbody a").eachAttr("href"))
                .allSatisfy(link -> assertThat(clerk.get(link).status()).isEqualTo(200));
        assertThat(ann.post(home.page("/plan"), "monthly", "45").text()).contains("already asked");

        long plan =
                clerk.get("/api/v1/customer-requests").json().at("/items/0/id").asLong();
        clerk.post("/customer-requests/" + plan + "/answer", "answer", "Agreed, from April 1.");

        assertThat(ann.get(home.page("/help")).text()).contains("Answered Mar 4, 2024 Agreed, from April 1.");
        assertThat(mailTo("1001@example.org")).last().asString().contains("Agreed, from April 1.");
        assertThat(clerk.get("/").text()).contains("2 Portal requests to answer");
        assertThat(clerk.postJson("/api/v1/customer-requests/" + plan + "/answer", "{\"answer\": \"No\"}")
                        .status())
                .isEqualTo(422);
    }

    @Test
    void aMoveCannotBeDatedInThePast() {
        Customers.Home home = customers.home("1001");

        assertThat(customer("1001")
                        .post(
                                home.page("/services/" + home.service() + "/move"),
                                "date",
                                "2024-03-03",
                                "forwardingAddress",
                                "9 Elm Street")
                        .text())
                .contains("cannot stop service on that day");
    }

    @Test
    void aPaperlessCustomersNextBillComesByEmail() {
        Customers.Home home = customers.home("1001");
        Visitor ann = customer("1001");
        assertThat(ann.post(home.page("/paperless"), "paperless", true).text()).contains("need an e-mail address");

        ann.post(home.page("/paperless"), "paperless", true, "email", "bills@example.org");

        Bill next = customers.bill("1001", "2024-04-01", 2000);
        assertThat(next.printed()).isFalse();
        assertThat(next.emailedTo()).isEqualTo("bills@example.org");
    }

    @Test
    void bankDebitIsAuthorizedWithEvidenceAndNeverShowsTheNumberAgain() {
        Customers.Home home = customers.home("1001");
        Visitor ann = customer("1001");
        Object[] form = {
            "holder",
            "José Muñoz",
            "routingNumber",
            "231380104",
            "accountNumber",
            "5550001234",
            "kind",
            "checking",
            "agreed",
            true
        };
        assertThat(ann.post(home.page("/bank-debit"), form).text()).contains("do not offer");
        customers.offerBankDebit();

        assertThat(ann.post(home.page("/bank-debit"), form).body())
                .contains("Checking ending in 1234")
                .doesNotContain("5550001234");
        Authorizations authorizations = office().get(Authorizations.class);
        assertThat(authorizations.inForce(home.account().id()).orElseThrow().evidence())
                .contains("Portal, signed in as 1001@example.org");

        ann.post(home.page("/bank-debit/end"));
        assertThat(authorizations.inForce(home.account().id())).isEmpty();
    }
}
