package org.ratebook.office.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.autopay.AutopaySettings;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.billing.files.BillPdfs;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.settings.Settings;
import org.ratebook.office.portal.sql.LoginStore;
import org.ratebook.office.testing.Reply;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.security.crypto.bcrypt.BCrypt;
import org.springframework.stereotype.Component;

/** Customers with bills. A Needles home pays $10 a bill and 10 cents a kWh, which becomes 12 on February 1, 2024. */
@Component
public class Customers {
    public static final String PASSWORD = "three unrelated words";
    public static final String VALUES = """
            book,name,from,value
            needles-electric,rate-one.customer-charge,2023-01-01,10
            needles-electric,rate-one.energy-price,2023-01-01,0.10
            needles-electric,rate-one.energy-price,2024-02-01,0.12
            needles-electric,rate-one.minimum-bill,2023-01-01,0
            victorville-gas,energy-factor,2023-01-01,1.050
            victorville-gas,commodity,2024-01-01,0.50
            victorville-gas,commodity,2024-02-01,0.50
            victorville-gas,commodity,2024-03-01,0.50
            """;

    private static final String CHEAP_HASH = "{bcrypt}" + BCrypt.hashpw(PASSWORD, BCrypt.gensalt(4));

    @Autowired
    public Town town;

    @Autowired
    public Accounts accounts;

    @Autowired
    public BillRuns runs;

    @Autowired
    BillPdfs pdfs;

    @Autowired
    LoginStore logins;

    @Autowired
    PortalEnrollment enrolment;

    @Autowired
    public Settings settings;

    @Autowired
    OfficeClock clock;

    public record Home(Account account, long service, Bill january, Bill february) {
        public String page(String path) {
            return "/portal/accounts/" + account.number() + path;
        }
    }

    /** January is 620 kWh in 31 days, or $72.00. February is 870 kWh in 29 days, or $114.40. */
    public Home home(String number) {
        long service = town.service(number).imported().id();
        return new Home(
                accounts.get(number), service, bill(number, "2024-02-01", 620), bill(number, "2024-03-01", 1490));
    }

    Bill bill(String number, String on, long reading) {
        town.read("M" + number, on, reading);
        return runs.billAccount(accounts.get(number).id(), LocalDate.parse(on)).get(0);
    }

    public String codeOn(Bill bill) {
        Matcher code = Pattern.compile("\\b\\w{4}-\\w{4}-\\w{4}\\b").matcher(Reply.pdfText(pdfs.pdf(bill.id())));
        assertThat(code.find()).as("a code on the bill").isTrue();
        return code.group();
    }

    /** Returns the e-mail address, which is named after the account. */
    public String enrol(String number) {
        Login login = logins.add(number + "@example.org", CHEAP_HASH);
        enrolment.addAccount(login, number, enrolment.issueCode(accounts.get(number), clock.today()), clock.today());
        return login.email();
    }

    public void offerBankDebit() {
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
}
