package org.ratebook.office.billing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.testing.BilledTownTest;

/** Services that start on January 1, 2024, and are billed other than monthly. */
class FrequencyTest extends BillingTest {

    @Test
    void aWeeklyVernonBillIsDueInFiveDaysAndTheNextWeeksReadIsExpected() {
        importText("values", BilledTownTest.values());
        town.service("1")
                .accountClass(AccountClass.COMMERCIAL)
                .book("vernon-gas", "g-2")
                .input("billing-frequency", "weekly")
                .imported();
        town.estimatedRead("M1", "2024-01-08", 100);

        run("2024-01-08");

        // 7/30 of the $10 customer charge, and 100 therms at 0.50 to carry and 0.50 to buy.
        assertThat(lastBill("1").total()).isEqualTo(Money.of("102.33"));
        assertThat(lastBill("1").due()).isEqualTo(LocalDate.parse("2024-01-13"));
        assertThat(run("2024-01-14").setAside()).isZero();
        assertThat(run("2024-01-15").setAside()).isOne();
    }

    @Test
    void anIslandServiceBilledEveryOtherMonthMissesNoReadInBetween() {
        importText("values", BilledTownTest.values());
        town.service("1")
                .book("island-energy-gas", "gs-2")
                .input("billing-frequency", "every-other-month")
                .imported();

        assertThat(run("2024-02-01").setAside()).isZero();
        assertThat(run("2024-03-01").setAside()).isOne();
        town.read("M1", "2024-03-01", 60);
        run("2024-03-02");

        // 60 days at 0.15, and 60 therms at 1.2258 (73.55) and at 0.7742 (46.45).
        assertThat(lastBill("1").total()).isEqualTo(Money.of("129.00"));
    }
}
