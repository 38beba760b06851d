package org.ratebook.office.portal;

import java.security.SecureRandom;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.BillInsert;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.portal.files.PortalMail;
import org.springframework.stereotype.Component;

/** The one-time codes on bills. Using one cancels all of its account's, and old bills in a bin stop working in time. */
@Component
public record SignUpCodes(SqlClient jdbc, OfficeClock clock, PortalMail mail) implements BillInsert {
    public static final int DAYS_GOOD = 120;

    /** A code is printed for this long, so that one just printed has at least the rest of its life to run. */
    private static final int DAYS_PRINTED = 60;

    /** Without the characters that are mistaken for one another. Twelve of them make 58 bits. */
    private static final String ALPHABET = "ACDEFGHJKLMNPQRTUVWXY2345679";

    private static final int LENGTH = 12;
    private static final SecureRandom RANDOM = new SecureRandom();

    @Override
    public Optional<String> on(Bill bill) {
        String where = mail.link("/portal").map(link -> "at " + link).orElse("in our customer portal");
        boolean signedUp = jdbc.one(
                Boolean.class, "select exists (select from portal_access where account_id = ?)", bill.accountId());
        if (signedUp) {
            return Optional.of("See your bills and usage " + where + ".");
        }
        LocalDate today = clock.today();
        String code = jdbc.find(
                        String.class,
                        "select code from sign_up_code where account_id = ? and issued_on > ? order by issued_on desc, code limit 1",
                        bill.accountId(),
                        today.minusDays(DAYS_PRINTED))
                .orElseGet(() -> add(bill.accountId(), today));
        return Optional.of(
                "See your bills and usage %s.\nYour one-time sign-up code is %s.".formatted(where, spaced(code)));
    }

    /** A new code in place of all the account's others. */
    String replace(long accountId, LocalDate today) {
        cancel(accountId);
        return spaced(add(accountId, today));
    }

    /** Uses up a code, however it was spaced or capitalized, and gives its account's id. */
    Optional<Long> use(String accountNumber, String code, LocalDate today) {
        Optional<Long> accountId = jdbc.find(
                Long.class,
                """
                delete from sign_up_code c using accounts_account a
                where a.account_id = c.account_id and a.account = ? and c.code = ? and c.issued_on > ? returning c.account_id""",
                accountNumber,
                code.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", ""),
                today.minusDays(DAYS_GOOD));
        accountId.ifPresent(this::cancel);
        return accountId;
    }

    void cancel(long accountId) {
        jdbc.update("delete from sign_up_code where account_id = ?", accountId);
    }

    public void sweep(LocalDate today) {
        jdbc.update("delete from sign_up_code where issued_on <= ?", today.minusDays(DAYS_GOOD));
    }

    private String add(long accountId, LocalDate today) {
        StringBuilder code = new StringBuilder();
        RANDOM.ints(LENGTH, 0, ALPHABET.length()).forEach(index -> code.append(ALPHABET.charAt(index)));
        jdbc.update("insert into sign_up_code values (?, ?, ?)", accountId, code.toString(), today);
        return code.toString();
    }

    private static String spaced(String code) {
        return code.replaceAll("(.{4})(?=.)", "$1-");
    }
}
