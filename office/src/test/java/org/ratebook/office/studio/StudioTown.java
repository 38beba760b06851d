package org.ratebook.office.studio;

import java.time.LocalDate;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.testing.Town;

/** Bills whose sums are easy. Needles' values are invented: homes pay $10 and 10 cents a kWh, shops $20 and 12 cents. */
public class StudioTown {
    public static final String VALUES = """
            book,name,from,value
            needles-electric,rate-one.customer-charge,2023-01-01,10.00
            needles-electric,rate-one.energy-price,2023-01-01,0.10
            needles-electric,rate-one.minimum-bill,2023-01-01,0
            needles-electric,rate-two.customer-charge,2023-01-01,20.00
            needles-electric,rate-two.energy-price,2023-01-01,0.12
            needles-electric,rate-two.minimum-bill,2023-01-01,0
            needles-electric,tax-percent,2023-01-01,10
            island-energy-gas,heating-value,2023-01-01,1000
            island-energy-gas,pass-through,2024-01-01,0.50
            island-energy-gas,pass-through,2024-02-01,0.70
            """;

    private final Town town;
    private final BillRuns runs;

    public StudioTown(Town town, BillRuns runs) {
        this.town = town;
        this.runs = runs;
    }

    /** January 2024: $60, $110 and $140, and a tenth more in tax. */
    public void billTwoHomesAndAShop() {
        town.service("1001").name("Ana <b>Muñoz</b>").imported();
        town.service("1002").imported();
        town.service("2001")
                .name("=Corner Shop")
                .accountClass(AccountClass.COMMERCIAL)
                .book("needles-electric", "rate-two")
                .imported();
        town.read("M1001", "2024-02-01", 500);
        town.read("M1002", "2024-02-01", 1000);
        town.read("M2001", "2024-02-01", 1000);
        bill("2024-02-02");
    }

    /** On Victorville's Small schedule, where 1,000 kWh in winter is $172.42 at 2022's prices and $183.10 at 2023's. */
    Town.NewService shop(String account) {
        return town.service(account).accountClass(AccountClass.COMMERCIAL).book("victorville-electric", "small");
    }

    public Money bill(String on) {
        return runs.issue(BillRunRequest.all(LocalDate.parse(on)), Progress.NONE)
                .total();
    }
}
