package org.ratebook.office.accounts.sql;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ratebook.office.accounts.rules.SearchWords;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;

/** The places served. Addresses that differ only in case, accents or punctuation are one premises. */
@Component
public record PremisesStore(SqlClient jdbc, Copy copy, IdSequences ids) {

    /** A place that is served. It outlives its customers. The address is empty when the old system gave none. */
    public record Premises(long id, String address) {}

    public Premises get(long id) {
        return jdbc.find(Premises.class, "select id, address from premises where id = ?", id)
                .orElseThrow(() -> new NotFound("Premises " + id));
    }

    /** The premises at each address, in order, made where it is new. Each blank address is a premises of its own. */
    public List<Long> at(List<String> addresses) {
        List<String> keys = addresses.stream().map(SearchWords::joined).toList();
        Map<String, Long> known = new HashMap<>();
        jdbc.sql("select address_key, id from premises where address_key = any(:keys)")
                .param("keys", keys.toArray(String[]::new))
                .query((RowCallbackHandler) row -> known.put(row.getString(1), row.getLong(2)));
        Set<String> seen = new HashSet<>(known.keySet());
        var made = ids.assign(
                "premises",
                IntStream.range(0, keys.size())
                        .filter(i -> keys.get(i).isEmpty() || seen.add(keys.get(i)))
                        .boxed()
                        .toList());
        copy.into("premises (id, address, address_key)", made, (premises, row) -> {
            String key = keys.get(premises.item());
            row.add(premises.id()).add(addresses.get(premises.item())).add(key.isEmpty() ? null : key);
        });
        Map<Integer, Long> madeAt = new HashMap<>();
        for (var premises : made) {
            madeAt.put(premises.item(), premises.id());
            known.put(keys.get(premises.item()), premises.id());
        }
        return IntStream.range(0, keys.size())
                .mapToObj(i -> madeAt.getOrDefault(i, known.get(keys.get(i))))
                .toList();
    }
}
