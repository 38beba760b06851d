package org.ratebook.engine.simulation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.ratebook.engine.simulation.model.Act;
import org.ratebook.engine.simulation.model.Step;
import org.ratebook.engine.simulation.model.Story;
import org.ratebook.engine.simulation.model.Tariff;

/** Writes a short story by hand. Its days are in 2026, and its seed has it retold in every way. */
final class Tales {
    private final String customerClass;
    private final List<Tariff> tariffs;
    private final List<Step> steps = new ArrayList<>();

    private Tales(String customerClass, List<Tariff> tariffs) {
        this.customerClass = customerClass;
        this.tariffs = tariffs;
    }

    static Tales of(String customerClass, Tariff... tariffs) {
        return new Tales(customerClass, List.of(tariffs));
    }

    Tales then(String day, Act act, long cents) {
        return then(day, act, cents, 0);
    }

    Tales then(String day, Act act, long cents, int number) {
        steps.add(new Step(steps.size(), act, day(day), day(day), cents, number, ""));
        return this;
    }

    /** @param subject the place of an earlier step, counted from 0 */
    Tales about(int subject, String day, Act act, int number) {
        steps.add(new Step(
                steps.size(),
                act,
                day(day),
                day(day),
                0,
                number,
                steps.get(subject).name()));
        return this;
    }

    Story until(String day) {
        return new Story(0, customerClass, tariffs, day("01-01").minusDays(1), day(day), steps);
    }

    static LocalDate day(String text) {
        return LocalDate.parse("2026-" + text);
    }
}
