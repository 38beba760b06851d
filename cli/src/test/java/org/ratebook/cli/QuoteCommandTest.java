package org.ratebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class QuoteCommandTest {
    private static Run quote(String arguments) {
        return Run.of(("quote " + arguments).split(" "));
    }

    @Test
    void aQuoteIsItemisedWithItsClauses() {
        Run run = quote("needles-electric footage --set class=residential --set cost=12000 --set extension-feet=1000");

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .containsPattern("Less the distance built free +-\\$9,000.00 +Article II, Section 7.2")
                .containsPattern("Total +\\$3,000.00")
                .contains("Met: The estimated cost is at most $15,000");
    }

    @Test
    void jsonGivesMoneyAsText() {
        Run run = quote("island-energy-gas special-facilities --set cost=1000 --format json");

        assertThat(run.out()).contains("\"total\": \"1750.00\"", "\"paid\": \"in-advance\"", "\"qualifies\": true");
    }

    @Test
    void aBondRisesOnceTheYearHasPassed() {
        String bond = "victorville-electric subdivision --set acres=2 --set contracted-on=2025-01-15 --on ";

        assertThat(quote(bond + "2026-01-15").out()).containsPattern("before work starts +\\$9,000.00");
        assertThat(quote(bond + "2026-01-16").out()).containsPattern("before work starts +\\$9,900.00");
    }

    @Test
    void aChoiceOfBasesIsCompared() {
        Run run = quote("needles-electric extension --set class=commercial --set cost=9000 --set extension-feet=600");

        assertThat(run.out()).containsPattern("footage +FAILED").contains("Requires: The customers are residential");
    }

    @Test
    void withoutAWorkTheKindsAreListedWithTheirInputs() {
        assertThat(quote("vernon-gas").out()).contains("Service connection (Rule 14.B)", "annual-therms");
    }

    @Test
    void aClassIsNeverAssumed() {
        Run run = quote("needles-electric upgrade --set cost=3000 --set annual-revenue=600");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("'class'");
    }

    @Test
    void anInputThatPlaysNoPartBringsAWarning() {
        assertThat(quote("vernon-gas relocation --set cost=5 --set acres=2").err())
                .contains("acres plays no part");
    }
}
