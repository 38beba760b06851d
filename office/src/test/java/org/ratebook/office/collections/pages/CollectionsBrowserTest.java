package org.ratebook.office.collections.pages;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.collections.CloseOfDay;
import org.ratebook.office.collections.CollectionsTest;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.testing.BrowserTest;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;

class CollectionsBrowserTest extends BrowserTest {

    @Autowired
    Town town;

    @Autowired
    BillRuns runs;

    @Autowired
    CloseOfDay closeOfDay;

    @Test
    void aClerkTakesAHomeFromOverdueThroughShutOffToRestored() {
        today("2024-02-01");
        importText("values", CollectionsTest.VALUES);
        town.service("1001")
                .name("Pat Doe")
                .address("12 Walnut Avenue")
                .book("island-energy-gas", "gs-2")
                .imported();
        town.read("M1001", "2024-02-01", 100);
        runs.issue(BillRunRequest.all(clock.today()), Progress.NONE);
        closeOfDay.through(LocalDate.parse("2024-03-08"), Progress.NONE);
        today("2024-03-08");

        signIn(Role.CLERK);
        expect("Calls and postings due");
        open("/collections");
        check("collections-due");
        press("1001, Pat Doe");
        expect("Not lawful");
        check("collections-account");
        choose("Given by", "call");
        fill("Who was reached, or where it was left", "Spoke to Pat");
        press("Record as given today");
        press("Order shut-off for " + Show.date(LocalDate.parse("2024-03-11")));
        press("Complete order");
        expect("runs through 2024-03-09");

        today("2024-03-11");
        page.reload();
        fill("Done on", clock.today());
        fill("Reading", 150);
        check("field-order");
        press("Complete order");
        open("/shut-offs");
        press("What it takes");
        expect("$209.95 is still to be paid");
        check("restoration");

        importText("payments", "id,account,date,amount,method\n1,1001,2024-03-11,209.95,cash\n");
        page.reload();
        press("Order restoration");
        press("Complete order");
        open("/accounts/1001/timeline");
        expect("Service restored");

        signIn(Role.MANAGER);
        for (String view : List.of("protections", "charges", "debt")) {
            open("/accounts/1001/collections/" + view);
            check("collections-" + view);
        }
        open("/notices");
        press("Shut-off notice");
        check("notice");
    }
}
