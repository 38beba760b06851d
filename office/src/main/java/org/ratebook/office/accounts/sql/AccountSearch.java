package org.ratebook.office.accounts.sql;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.accounts.rules.SearchWords;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;

/** Finds accounts by the start of an account or meter number, or by words of a name or address, in any order. */
@Component
public record AccountSearch(SqlClient jdbc) {
    private static final int MOST_WORDS = 8;

    /** Shorter words must match whole: "1" or "s" as a prefix would gather half the index. */
    private static final int SHORTEST_PREFIX = 2;

    private static final String ADDRESS = """
            coalesce((select nullif(p.address, '') from service s join premises p on p.id = s.premises_id
                where s.account_id = a.id order by s.id desc limit 1), a.mailing_address) as address
            """;

    private static final String ACCOUNTS = "with known as not materialized (select number from account) ";
    private static final String METERS = "with known as not materialized (select number from meter) ";

    /** @param meter the meter that matched, if it was a meter that did */
    public record Match(
            String number,
            String name,
            String address,
            @Nullable String meter) {
        public boolean isExact(String typed) {
            return typed.equalsIgnoreCase(meter == null ? number : meter);
        }
    }

    /** At most {@code limit} accounts, each once: whole numbers first, then the starts of numbers, then words. */
    public List<Match> matches(String typed, int limit) {
        if (typed.isBlank()) {
            return List.of();
        }
        List<Match> found = new ArrayList<>();
        for (String prefix : new LinkedHashSet<>(List.of(typed, typed.toUpperCase(Locale.ROOT)))) {
            found.addAll(byNumber(prefix, limit));
        }
        found.sort(Comparator.comparing(match -> !match.isExact(typed)));
        // Names and addresses get half the results, or a house number would only ever find account numbers.
        found.addAll(Math.min(found.size(), (limit + 1) / 2), byWords(typed, limit));
        Set<String> seen = new HashSet<>();
        return found.stream()
                .filter(match -> seen.add(match.number()))
                .limit(limit)
                .toList();
    }

    /** The lengths of the meter numbers in use, or else of the account numbers. */
    public long[] numberWidths(boolean meters) {
        return jdbc
                .list(Long.class, (meters ? METERS : ACCOUNTS) + "select distinct length(number) from known")
                .stream()
                .mapToLong(Long::longValue)
                .toArray();
    }

    /** Maps each unknown number to a known one with other leading zeros. Padding to each width lets the index answer. */
    public Map<String, String> zeroVariants(boolean meters, String[] digits, long[] widths) {
        Map<String, String> variants = new HashMap<>();
        jdbc.sql((meters ? METERS : ACCOUNTS) + """
                    select given, twin.number
                    from unnest(:given::text[]) given
                    join unnest(:widths::int[]) width on width <> length(given) and width >= length(ltrim(given, '0'))
                    join known twin on twin.number = lpad(ltrim(given, '0'), width, '0')
                    where not exists (select from known where number = given)""")
                .param("given", digits)
                .param("widths", widths)
                .query((RowCallbackHandler) row -> variants.put(row.getString(1), row.getString(2)));
        return variants;
    }

    private List<Match> byNumber(String prefix, int limit) {
        return jdbc.sql("""
                (select a.number, a.name, null as meter,""" + ADDRESS + """
                    from account a
                    where a.number >= :low and a.number < :high order by a.number limit :limit)
                union all
                (select a.number, a.name, m.number,""" + ADDRESS + """
                    from (select * from meter where number >= :low and number < :high order by number limit :limit) m
                    join installation i on i.meter_id = m.id
                    join service served on served.id = i.service_id
                    join account a on a.id = served.account_id
                    order by m.number, i.set_on desc limit :limit)
                """)
                .param("low", prefix)
                .param("high", prefix + Character.toString(Character.MAX_CODE_POINT))
                .param("limit", limit)
                .query(Match.class)
                .list();
    }

    private List<Match> byWords(String typed, int limit) {
        String query = SearchWords.of(typed).stream()
                .limit(MOST_WORDS)
                .map(word -> word.length() < SHORTEST_PREFIX ? word : word + ":*")
                .collect(Collectors.joining(" & "));
        if (query.isEmpty()) {
            return List.of();
        }
        // Materialized, so that the planner uses the index instead of scanning in the hope of an early match.
        return jdbc.sql("""
                with matching as materialized (select id from account where words @@ cast(:query as tsquery))
                select a.number, a.name, null as meter,""" + ADDRESS + """
                from (select id from matching limit :limit) m join account a using (id) order by a.name, a.number
                """)
                .param("query", query)
                .param("limit", limit)
                .query(Match.class)
                .list();
    }
}
