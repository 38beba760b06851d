package org.ratebook.office.accounts.files;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.files.ImportFile;
import org.springframework.jdbc.core.RowCallbackHandler;

/**
 * Finds the number that a file probably meant, after a spreadsheet saved 00123 as 123. It is named in the refusal and
 * never used in its place, since 123 may be somebody whom the office does not have yet. Make one for each import.
 */
public final class LeadingZeros {
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");

    private static final String ACCOUNTS = "with known as not materialized (select number from account) ";
    private static final String METERS = "with known as not materialized (select number from meter) ";

    private final SqlClient jdbc;
    private final boolean meters;
    private long @Nullable [] widths;

    /** A row of a file that was refused, with the account or meter that it names. */
    public record RefusedRow(long line, String number, Refusal refusal) {}

    private LeadingZeros(SqlClient jdbc, boolean meters) {
        this.jdbc = jdbc;
        this.meters = meters;
    }

    public static LeadingZeros ofAccounts(SqlClient jdbc) {
        return new LeadingZeros(jdbc, false);
    }

    public static LeadingZeros ofMeters(SqlClient jdbc) {
        return new LeadingZeros(jdbc, true);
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

    /** For each of these numbers that the office lacks, one that it has with more or fewer zeros in front. */
    Map<String, String> twins(Collection<String> numbers) {
        String[] digits = numbers.stream().filter(LeadingZeros::canBeLost).toArray(String[]::new);
        Map<String, String> twins = new HashMap<>();
        if (digits.length > 0 && widths().length > 0) {
            jdbc.sql((meters ? METERS : ACCOUNTS) + """
                    select given, twin.number
                    from unnest(:given::text[]) given
                    join unnest(:widths::int[]) width on width <> length(given) and width >= length(ltrim(given, '0'))
                    join known twin on twin.number = lpad(ltrim(given, '0'), width, '0')
                    where not exists (select from known where number = given)""")
                    .param("given", digits)
                    .param("widths", widths())
                    .query((RowCallbackHandler) row -> twins.put(row.getString(1), row.getString(2)));
        }
        return twins;
    }

    /** Rejects each row for its own reasons, or for its zeros if its number has a twin. */
    public void reject(ImportFile file, List<RefusedRow> refused) {
        Map<String, String> twins =
                twins(refused.stream().map(RefusedRow::number).toList());
        String what = meters ? "meter" : "account";
        refused.forEach(row -> {
            String twin = twins.get(row.number());
            file.reject(row.line(), twin == null ? row.refusal() : refusal(what, row.number(), twin));
        });
    }

    /** Trying each length in use lets the index on the numbers answer. */
    private long[] widths() {
        if (widths == null) {
            widths =
                    jdbc
                            .list(
                                    Long.class,
                                    (meters ? METERS : ACCOUNTS) + "select distinct length(number) from known")
                            .stream()
                            .mapToLong(Long::longValue)
                            .toArray();
        }
        return widths;
    }
}
