package org.ratebook.engine.simulation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.ratebook.engine.simulation.model.Step;
import org.ratebook.engine.simulation.model.StepKind;
import org.ratebook.engine.simulation.model.Story;
import org.ratebook.engine.simulation.model.Tariff;

/** Writes a short story by hand. Its days are in 2026, and its seed has it retold in every way. */
final class ScriptedStories {
    private final String customerClass;
    private final List<Tariff> tariffs;
    private final List<Step> steps = new ArrayList<>();

    private ScriptedStories(String customerClass, List<Tariff> tariffs) {
        this.customerClass = customerClass;
        this.tariffs = tariffs;
    }

    static ScriptedStories of(String customerClass, Tariff... tariffs) {
        return new ScriptedStories(customerClass, List.of(tariffs));
    }

    ScriptedStories then(String day, StepKind act, long cents) {
        return then(day, act, cents, 0);
    }

    ScriptedStories then(String day, StepKind act, long cents, int number) {
        steps.add(new Step(steps.size(), act, day(day), day(day), cents, number, ""));
        return this;
    }

    /** @param subject the place of an earlier step, counted from 0 */
    ScriptedStories about(int subject, String day, StepKind act, int number) {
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
