package org.ratebook.office.deposits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.formula.Formula;
import org.ratebook.formats.book.BookFiles;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.accounts.ScheduleCatalog;
import org.ratebook.office.accounts.ServiceTerms;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.platform.Role;
import org.ratebook.office.tariffs.TariffLibrary;
import org.ratebook.office.testing.Reply;
import org.ratebook.office.testing.Visitor;
import org.springframework.beans.factory.annotation.Autowired;

/** An input that no charge uses, from the ways of setting it to the terms that read it. */
class TermsOnlyInputTest extends DepositStory {
    private static final String BOOK = """
            id: sixth
            name: Sixth electric service
            utility: City of Sixth
            zone: America/Denver
            quantities: {kwh: {metered: kWh, label: Energy, clause: Part 1}}
            seasons: {winter: {dates: November 1 to February 28, clause: Part 1}}
            holidays: {none: {clause: Part 2, days: {New Year: January 1}}}
            inputs:
              senior: {label: A senior lives here, type: boolean, default: false}
            schedules:
              flat: {name: Flat, clause: Part 1, charges: [{name: Energy, per: kwh, price: 0.10, clause: Part 1}]}
            supply:
              curtailment:
                directed-by: the Manager
                unit: kWh
                measured-by: [Energy]
                priorities: [{when: senior and winter, says: Seniors in winter, clause: Part 4}]
                notice-by: [telephone]
                clause: Part 4
            terms:
              office: {phone: (555) 010-0100, open: [monday, tuesday, wednesday, thursday, friday], holidays: none, clause: Part 2}
              billing: {due: [{after: 20 days, clause: Part 2}]}
              deposits:
                bills-of: 12 months
                closing: {clause: Part 3}
                demands:
                  late: {label: Deposit, when: "%s", after: [{more-than: 0, of: late-bill}], amount: 75, clause: Part 3}
            """;

    @Autowired
    TariffLibrary library;

    @Autowired
    RuleContexts inquiries;

    private static BookFiles book(String when) {
        return BookFiles.of(Map.of(BookFiles.MAIN, BOOK.formatted(when)));
    }

    private void serveASenior() {
        today("2024-01-01");
        service = town.service("1001")
                .meter("M1")
                .book("sixth", "flat")
                .start("2024-01-01")
                .input("senior", "yes")
                .imported();
        account = office().get(Accounts.class).get("1001");
    }

    private boolean isSenior(String on) {
        return inquiries.about(account.id(), "sixth", day(on)).scope().test(Formula.parse("senior"));
    }

    @Test
    void itIsSetByImportByApiAndOnThePage() {
        library.adopt(book("not senior"), "Resolution 1");
        serveASenior();
        String terms = "/services/" + service.id() + "/terms";
        Visitor clerk = as(Role.CLERK);

        clerk.postJson("/api/v1" + terms, """
                {"since": "2024-02-01", "schedule": "flat", "inputs": {"senior": "no"}}""");
        Reply form = clerk.get(terms + "?schedule=flat");
        clerk.submit(form, terms, "since", "2024-03-01", "inputs.senior", "true");

        assertThat(isSenior("2024-01-31")).isTrue();
        assertThat(isSenior("2024-02-01")).isFalse();
        assertThat(isSenior("2024-03-01")).isTrue();
        assertThat(ScheduleCatalog.inputsOf(library.book("sixth"), "flat")).containsOnlyKeys("senior");
    }

    @Test
    void aSeniorWhoIsLateIsAskedForNoDepositUntilWinterEnds() {
        library.adopt(book("not (senior and winter)"), "Resolution 1");
        serveASenior();
        bill("2024-02-01", 100);

        closeThrough("2024-02-29");
        assertThat(states()).isEmpty();
        closeThrough("2024-03-01");
        assertThat(states()).containsExactly("due 75.00");
    }

    @Test
    void aChangeOfInputIsSeenTheSameNight() {
        library.adopt(book("not senior"), "Resolution 1");
        serveASenior();
        bill("2024-02-01", 100);
        office().get(Services.class).changeTerms(service.id(), new ServiceTerms(day("2024-02-27"), "flat", Map.of()));

        closeThrough("2024-02-26");
        assertThat(states()).isEmpty();
        closeThrough("2024-02-27");
        assertThat(states()).containsExactly("due 75.00");
    }

    @Test
    void aSeniorIsServedFirstInAWinterShortage() {
        library.adopt(book("not senior"), "Resolution 1");
        serveASenior();
        town.service("1002")
                .meter("M2")
                .book("sixth", "flat")
                .start("2024-01-01")
                .imported();
        today("2024-02-05");

        as(Role.MANAGER).postJson("/api/v1/curtailments", """
                {"book": "sixth", "startsOn": "2024-02-05", "available": 10, "reason": "A storm", "servedFirst": []}""");

        assertThat(jdbc.sql("select priority from curtailment_share order by service_id")
                        .query(String.class)
                        .list())
                .containsExactly("Seniors in winter", "All other customers");
    }

    @Test
    void aBookThatNamesWhatIsNotSuppliedIsRefusedButOneInUseStillBills() {
        BookFiles faulty = book("kwh > 500");
        assertThatThrownBy(() -> library.adopt(faulty, "Resolution 1"))
                .hasMessageContaining("'kwh' is measured for a bill");

        library.adoptPrices(faulty, "Resolution 1");
        serveASenior();

        assertThat(library.adopt(faulty, "Resolution 1")).isEqualTo("sixth");
        assertThat(bill("2024-02-01", 100).total()).hasToString("10.00");
    }
}
