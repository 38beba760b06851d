package org.ratebook.office.portal;

import java.time.LocalDate;
import org.ratebook.office.access.Passwords;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.platform.demo.DemoStep;
import org.ratebook.office.portal.sql.LoginStore;
import org.ratebook.office.portal.sql.PortalBillQueries;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Signs up one of the demo town's invented customers, whose sign-in the demo prints. */
@Component
@Order(2000)
public record DemoCustomer(
        PortalBillQueries bills, LoginStore store, Accounts accounts, PortalEnrollment enrollment, Logins logins)
        implements DemoStep {
    public static final String EMAIL = "customer@example.org";

    /** Uses the home and the business with the most bills, so that each has a previous year to compare with. */
    @Override
    public void onDay(LocalDate day, LocalDate today) {
        if (day.equals(today)) {
            bills.mostBilledAccounts().forEach(id -> signUp(accounts.get(id), today));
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
                .orElseGet(() -> store.add(EMAIL, Passwords.hash(Passwords.generate(), EMAIL)));
        enrollment.addAccount(login, account.number(), enrollment.issueCode(account, today), today);
    }
}
