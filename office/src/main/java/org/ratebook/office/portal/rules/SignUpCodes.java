package org.ratebook.office.portal.rules;

import java.security.SecureRandom;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.BillInsert;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.tasks.RecurringJob;
import org.ratebook.office.portal.files.PortalMail;
import org.ratebook.office.portal.sql.LoginStore;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;

/**
 * The one-time sign-up codes on bills. Using one cancels the account's others, and all expire, so that a discarded bill
 * does not give access for long.
 */
@Component
public record SignUpCodes(LoginStore store, OfficeClock clock, PortalMail mail) implements BillInsert {
    public static final int DAYS_GOOD = 120;

    /** Bills repeat a code for only this long, so that a code on a new bill always has time left. */
    private static final int DAYS_PRINTED = 60;

    /** Omits characters that are easily confused. Twelve of these make 58 bits. */
    private static final String ALPHABET = "ACDEFGHJKLMNPQRTUVWXY2345679";

    private static final int LENGTH = 12;
    private static final SecureRandom RANDOM = new SecureRandom();

    @Override
    public Optional<String> on(Bill bill) {
        String where = mail.link("/portal").map(link -> "at " + link).orElse("in our customer portal");
        if (store.isEnrolled(bill.accountId())) {
            return Optional.of("See your bills and usage " + where + ".");
        }
        LocalDate today = clock.today();
        String code = store.newestCode(bill.accountId(), today.minusDays(DAYS_PRINTED))
                .orElseGet(() -> add(bill.accountId(), today));
        return Optional.of(
                "See your bills and usage %s.\nYour one-time sign-up code is %s.".formatted(where, spaced(code)));
    }

    /** Deletes expired codes, password resets and counts of attempts. */
    @Bean
    static RecurringJob portalSweep(LoginStore store, OfficeClock clock) {
        return RecurringJob.of("portal-sweep", Duration.ofHours(6), () -> {
            store.deleteExpired();
            store.deleteCodesIssuedBy(clock.today().minusDays(DAYS_GOOD));
        });
    }

    /** A new code in place of all the account's others. */
    public String replace(long accountId, LocalDate today) {
        store.cancelCodes(accountId);
        return spaced(add(accountId, today));
    }

    /** Uses up a code, however it was spaced or capitalized, and gives its account's id. */
    public Optional<Long> use(String accountNumber, String code, LocalDate today) {
        Optional<Long> accountId = store.useCode(
                accountNumber, code.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", ""), today.minusDays(DAYS_GOOD));
        accountId.ifPresent(store::cancelCodes);
        return accountId;
    }

    private String add(long accountId, LocalDate today) {
        StringBuilder code = new StringBuilder();
        RANDOM.ints(LENGTH, 0, ALPHABET.length()).forEach(index -> code.append(ALPHABET.charAt(index)));
        store.addCode(accountId, code.toString(), today);
        return code.toString();
    }

    private static String spaced(String code) {
        return code.replaceAll("(.{4})(?=.)", "$1-");
    }
}
