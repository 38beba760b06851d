package org.ratebook.office.simulation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.ratebook.engine.Refusal;

/** The seeded dice, what is planned for later days, and a count of what has happened. */
final class Happenings {
    private final Random random;
    private final Map<LocalDate, List<Runnable>> planned = new HashMap<>();
    private final Map<String, Integer> counts = new TreeMap<>();
    private LocalDate today;

    Happenings(long seed) {
        this.random = new Random(seed);
    }

    LocalDate today() {
        return today;
    }

    void begin(LocalDate day) {
        today = day;
    }

    void runPlanned() {
        while (planned.containsKey(today)) {
            planned.remove(today).forEach(Runnable::run);
        }
    }

    void after(int days, Runnable action) {
        planned.computeIfAbsent(today.plusDays(days), day -> new ArrayList<>()).add(action);
    }

    boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    <T> T oneOf(Collection<T> choices) {
        return List.copyOf(choices).get(random.nextInt(choices.size()));
    }

    /** Tries something that the office is free to refuse, and says whether it was done. */
    boolean attempt(String what, Runnable action) {
        try {
            action.run();
            counts.merge(what, 1, Integer::sum);
            return true;
        } catch (Refusal refusal) {
            counts.merge(what + " refused", 1, Integer::sum);
            return false;
        }
    }

    Map<String, Integer> counts() {
        return counts;
    }
}
