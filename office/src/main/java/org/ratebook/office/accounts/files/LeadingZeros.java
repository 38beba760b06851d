package org.ratebook.office.accounts.files;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.sql.AccountSearch;
import org.ratebook.office.platform.files.ImportFile;
import org.springframework.stereotype.Component;

/**
 * Finds the number that a file probably meant, after a spreadsheet saved 00123 as 123. That number is named in the
 * refusal but never substituted, since 123 may be a customer whom the office does not have yet.
 */
public final class LeadingZeros {
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");

    private final AccountSearch search;
    private final boolean meters;
    private long @Nullable [] widths;

    /** A row of a file that was refused, with the account or meter that it names. */
    public record RefusedRow(long line, String number, Refusal refusal) {}

    /** Makes a check for one import. The check remembers the lengths of the numbers in use. */
    @Component
    public record Factory(AccountSearch search) {
        public LeadingZeros ofAccounts() {
            return new LeadingZeros(search, false);
        }

        public LeadingZeros ofMeters() {
            return new LeadingZeros(search, true);
        }
    }

    private LeadingZeros(AccountSearch search, boolean meters) {
        this.search = search;
        this.meters = meters;
    }

    /** Whether a spreadsheet would take the id for a number. */
    public static boolean canBeLost(String id) {
        return DIGITS.matcher(id).matches();
    }

    /** @param what such as "account" */
    public static Refusal refusal(String what, String given, String known) {
        return new Refusal(
                "There is no %s %s, but there is %s, which differs only in leading zeros."
                        .formatted(what, given, known),
                "A spreadsheet drops them: use the file as it first came, or format the column as text and restore them.");
    }

    /** For each of these numbers that the office lacks, an existing number that differs only in leading zeros. */
    Map<String, String> variants(Collection<String> numbers) {
        String[] digits = numbers.stream().filter(LeadingZeros::canBeLost).toArray(String[]::new);
        if (digits.length == 0) {
            return Map.of();
        }
        if (widths == null) {
            widths = search.numberWidths(meters);
        }
        return widths.length == 0 ? Map.of() : search.zeroVariants(meters, digits, widths);
    }

    /** Rejects each row with its own refusal or, if its number lost leading zeros, with that explanation. */
    public void reject(ImportFile file, List<RefusedRow> refused) {
        Map<String, String> variants =
                variants(refused.stream().map(RefusedRow::number).toList());
        String what = meters ? "meter" : "account";
        refused.forEach(row -> {
            String variant = variants.get(row.number());
            file.reject(row.line(), variant == null ? row.refusal() : refusal(what, row.number(), variant));
        });
    }
}
