package org.ratebook.office.portal;

import java.time.LocalDate;
import org.ratebook.office.access.Passwords;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.demo.DemoStep;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Signs up one of the demo town's invented customers, whose sign-in the demo prints. */
@Component
@Order(2000)
public record DemoCustomer(SqlClient jdbc, Accounts accounts, PortalEnrollment enrollment, Logins logins)
        implements DemoStep {
    public static final String EMAIL = "customer@example.org";

    /** Takes the most billed home and the most billed business, which have a year before to compare with. */
    @Override
    public void onDay(LocalDate day, LocalDate today) {
        if (day.equals(today)) {
            jdbc.list(Long.class, """
                    select distinct on (account_class = 'residential') account_id from billing_standing_bill
                    group by account_id, account_class order by account_class = 'residential', count(*) desc, sum(total) desc, account_id""").forEach(id -> signUp(accounts.get(id), today));
        }
    }

    /** False if the customer has since changed their address. */
    public boolean setPassword(String password) {
        return logins.withEmail(EMAIL).stream()
                .findFirst()
                .map(login -> logins.setPassword(login, password))
                .isPresent();
    }

    private void signUp(Account account, LocalDate today) {
        Login login = logins.withEmail(EMAIL).stream()
                .findFirst()
                .orElseGet(() -> logins.add(EMAIL, Passwords.hash(Passwords.generate(), EMAIL)));
        enrollment.addAccount(login, account.number(), enrollment.issueCode(account, today), today);
    }
}
