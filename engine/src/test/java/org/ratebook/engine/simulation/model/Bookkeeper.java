package org.ratebook.engine.simulation.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.ratebook.engine.simulation.model.Seen.Entry;
import org.ratebook.engine.simulation.model.Seen.Kind;
import org.ratebook.engine.simulation.model.Seen.Outcome;

/** The second statement: whatever shows as paid was paid, and nobody is owed what they neither paid nor were granted. */
final class Bookkeeper {
    private static final Breach.Of MONEY = Breach.Of.MONEY;

    private Bookkeeper() {}

    static void check(Diary diary, Outcome outcome, Counts counts) {
        List<Entry> standing = outcome.ledger().stream().filter(Entry::stands).toList();
        Map<String, Long> fromStory = new TreeMap<>();
        standing.stream()
                .filter(entry ->
                        diary.named(entry.name()) != null || !entry.kind().isCharge())
                .forEach(entry -> fromStory.put(entry.name(), entry.signed()));
        Breach.unlessEqual(fromStory, diary.entries(), MONEY, "the ledger, without the charges that the office adds");

        Map<String, Long> applied = new HashMap<>();
        outcome.applied().forEach(each -> {
            applied.merge(each.credit(), each.cents(), Long::sum);
            applied.merge(each.charge(), each.cents(), Long::sum);
        });
        Map<String, Long> unpaid = new HashMap<>();
        outcome.unpaid().forEach(item -> unpaid.merge(item.charge(), item.cents(), Long::sum));
        long owed = unpaid.values().stream().mapToLong(Long::longValue).sum();
        for (Entry entry : standing) {
            long used = Objects.requireNonNullElse(applied.remove(entry.name()), 0L);
            long open = unpaid.getOrDefault(entry.name(), 0L);
            boolean addsUp = entry.kind().isCharge() ? used + open == entry.cents() : used <= entry.cents();
            Breach.unless(
                    used >= 0 && addsUp,
                    MONEY,
                    () -> entry + " shows " + used + " cents as applied and " + open + " as unpaid");
        }
        applied.values().removeIf(cents -> cents == 0);
        Breach.unlessEqual(applied, Map.of(), MONEY, "what is applied from or to entries that do not stand");

        long balance = Diary.balance(standing);
        Breach.unlessEqual(owed, Math.max(0, balance), MONEY, "the open items, beside the balance");
        long earned = -Diary.balance(standing.stream()
                .filter(entry -> entry.kind() != Kind.WRITE_OFF && !entry.name().startsWith("recovery"))
                .toList());
        Breach.unless(
                -balance <= Math.max(0, earned),
                MONEY,
                () -> "a credit of " + -balance + " cents comes from a write-off");
        counts.add(
                "late charges",
                standing.stream()
                        .filter(entry -> entry.kind() == Kind.LATE_CHARGE)
                        .count());
        counts.add("notices", outcome.letters().size());
        counts.add("deposits asked for", outcome.depositsAsked().size());
    }
}
