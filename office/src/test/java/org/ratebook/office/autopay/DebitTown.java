package org.ratebook.office.autopay;

import java.time.LocalDate;
import java.util.Map;
import java.util.function.BiConsumer;
import org.ratebook.engine.Money;
import org.ratebook.formats.nacha.BankAccount;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.platform.settings.Settings;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/** Homes whose February 1 bill is $10 and 10 cents a kWh. It falls due on Tuesday, February 20, 2024. */
@Component
public class DebitTown {
    public static final String NUMBER = "5550001234";
    public static final String FIRST_TRACE = "121042880000001";

    private static final String VALUES = """
            book,name,from,value
            needles-electric,rate-one.customer-charge,2023-01-01,10
            needles-electric,rate-one.energy-price,2023-01-01,0.10
            needles-electric,rate-one.minimum-bill,2023-01-01,0
            """;

    @Autowired
    Town town;

    @Autowired
    Settings settings;

    @Autowired
    Authorizations authorizations;

    @Autowired
    BillRuns runs;

    public void open(BiConsumer<String, String> importer) {
        importer.accept("values", VALUES);
        settings.setAll(Map.of(
                AutopaySettings.ROUTING_NUMBER,
                "121042882",
                AutopaySettings.BANK,
                "First Bank",
                AutopaySettings.COMPANY_ID,
                "1123456789",
                AutopaySettings.COMPANY_NAME,
                "Rivertown"));
    }

    public Account home(String number, long kwh) {
        Account account = town.account(number);
        town.read("M" + number, "2024-02-01", kwh);
        return account;
    }

    /** A home that has paid by autopay since January. */
    Account enrolled(String number, long kwh) {
        Account account = home(number, kwh);
        authorize(account, false, null, "2024-01-10");
        return account;
    }

    void authorize(Account account, boolean business, Money most, String on) {
        authorizations.record(
                account,
                new NewAuthorization(
                        "José Muñoz", "231380104", NUMBER, BankAccount.Kind.CHECKING, business, most, true),
                "Form 1",
                LocalDate.parse(on));
    }

    public Bill bill(Account account, String on) {
        return runs.billAccount(account.id(), LocalDate.parse(on)).get(0);
    }

    /** The bank's file of February 22, with one return or notice of change. */
    public static String reply(String code, String originalTrace, long cents, String correction) {
        String totals = "0012104288%012d%012d".formatted(cents, 0);
        return String.join(
                "\n",
                "101 121042882 0910000192402220600A094101",
                "5200RIVERTOWN",
                "626121042882%-17s%010d%-15s%-22s  1231380100000009".formatted(NUMBER, cents, "", "JOSE MUNOZ"),
                "7%s%s%s      23138010%s"
                        .formatted(code.startsWith("R") ? "99" : "98", code, originalTrace, correction),
                "8200000002" + totals,
                "900000100000100000002" + totals);
    }
}
