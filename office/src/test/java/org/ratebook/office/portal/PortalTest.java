package org.ratebook.office.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.ratebook.office.collections.CloseOfDay;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.testing.OfficeTest;
import org.ratebook.office.testing.Reply;
import org.ratebook.office.testing.Town;
import org.ratebook.office.testing.Visitor;
import org.springframework.beans.factory.annotation.Autowired;

abstract class PortalTest extends OfficeTest {
    @Autowired
    Customers customers;

    @Autowired
    Town town;

    @BeforeEach
    final void supplyValues() {
        importText("values", Customers.VALUES);
        today("2024-03-04");
    }

    /** Enrolls the account's customer, and signs them in. */
    Visitor customer(String number) {
        Visitor customer = visitor();
        assertThat(signIn(customer, customers.enrol(number), Customers.PASSWORD).path())
                .isEqualTo("/portal/accounts/" + number);
        return customer;
    }

    /** Closes each day on the day itself, from the first bill's. */
    void closeDaysThrough(String last) {
        for (LocalDate day : LocalDate.parse("2024-02-01")
                .datesUntil(LocalDate.parse(last).plusDays(1))
                .toList()) {
            clock.set(day);
            office().get(CloseOfDay.class).through(day, Progress.NONE);
        }
    }

    static Reply signIn(Visitor visitor, String email, String password) {
        return visitor.post("/portal/sign-in", "email", email, "password", password);
    }

    List<String> mailTo(String address) {
        return jdbc.sql("select body from outbox where recipient = ? order by id")
                .param(address)
                .query(String.class)
                .list();
    }
}
