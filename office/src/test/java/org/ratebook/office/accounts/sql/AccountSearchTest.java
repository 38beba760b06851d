package org.ratebook.office.accounts.sql;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ratebook.office.accounts.Holders;
import org.ratebook.office.platform.Role;
import org.ratebook.office.testing.OfficeTest;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;

class AccountSearchTest extends OfficeTest {
    @Autowired
    Town town;

    @Autowired
    AccountSearch search;

    @Autowired
    Holders holders;

    @BeforeEach
    void twoHomes() {
        town.service("0012")
                .name("José Muñoz")
                .address("77 O'Brien Way")
                .meter("E-5501")
                .imported();
        town.service("77")
                .name("Jo Smith")
                .address("12 Main Street, Apt B")
                .meter("E-5502")
                .imported();
    }

    private List<String> found(String text) {
        return search.matches(text, 10).stream()
                .map(AccountSearch.Match::number)
                .toList();
    }

    @Test
    void wordsOfANameOrAddressMatchInAnyOrderWithoutAccentsOrPunctuation() {
        assertThat(found("munoz, JOSE")).containsExactly("0012");
        assertThat(found("obrien")).containsExactly("0012");
        assertThat(found("12 main st apt b")).containsExactly("77");
        assertThat(found("jo")).containsExactlyInAnyOrder("0012", "77");
        assertThat(found("jose smith")).isEmpty();
    }

    @Test
    void numbersMatchByTheirStartAndAWholeOneComesFirst() {
        assertThat(found("e-550")).containsExactly("0012", "77");
        assertThat(found("77")).containsExactly("77", "0012");
        assertThat(as(Role.CLERK).get("/search?q=E-5502").path()).isEqualTo("/accounts/77");
    }

    @Test
    void aJointHolderFindsTheAccount() {
        holders.add("77", "Kim Lee", null, LocalDate.parse("2024-02-01"));

        assertThat(found("lee")).containsExactly("77");
    }

    @Test
    void signsThatMeanSomethingToTheDatabaseAreOnlyText() {
        assertThat(found("%")).isEmpty();
        assertThat(as(Role.CLERK).get("/search?q=a%00b").status()).isLessThan(500);
        assertThat(found("smith & !(':*")).containsExactly("77");
    }
}
