package org.ratebook.engine.simulation.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.ratebook.engine.simulation.model.Observed.Entry;
import org.ratebook.engine.simulation.model.Observed.Kind;
import org.ratebook.engine.simulation.model.Observed.Outcome;

/** The second statement: whatever shows as paid was paid, and nobody is owed what they neither paid nor were granted. */
final class LedgerInvariants {
    private static final InvariantViolation.Of MONEY = InvariantViolation.Of.MONEY;

    private LedgerInvariants() {}

    static void check(StoryLog diary, Outcome outcome, Counts counts) {
        List<Entry> standing = outcome.ledger().stream().filter(Entry::stands).toList();
        Map<String, Long> fromStory = new TreeMap<>();
        standing.stream()
                .filter(entry ->
                        diary.named(entry.name()) != null || !entry.kind().isCharge())
                .forEach(entry -> fromStory.put(entry.name(), entry.signed()));
        InvariantViolation.unlessEqual(
                fromStory, diary.entries(), MONEY, "the ledger, without the charges that the office adds");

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
            InvariantViolation.unless(
                    used >= 0 && addsUp,
                    MONEY,
                    () -> entry + " shows " + used + " cents as applied and " + open + " as unpaid");
        }
        applied.values().removeIf(cents -> cents == 0);
        InvariantViolation.unlessEqual(
                applied, Map.of(), MONEY, "what is applied from or to entries that do not stand");

        long balance = StoryLog.balance(standing);
        InvariantViolation.unlessEqual(owed, Math.max(0, balance), MONEY, "the open items, beside the balance");
        long earned = -StoryLog.balance(standing.stream()
                .filter(entry -> entry.kind() != Kind.WRITE_OFF && !entry.name().startsWith("recovery"))
                .toList());
        InvariantViolation.unless(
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
