package org.ratebook.office.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.formula.ValueSpec;
import org.ratebook.engine.simulation.EngineDriver;
import org.ratebook.engine.simulation.model.AccountDriver;
import org.ratebook.engine.simulation.model.Counts;
import org.ratebook.engine.simulation.model.Observed;
import org.ratebook.engine.simulation.model.Step;
import org.ratebook.engine.simulation.model.StepKind;
import org.ratebook.engine.simulation.model.Story;
import org.ratebook.engine.simulation.model.StoryGenerator;
import org.ratebook.engine.simulation.model.StoryGenerator.Theme;
import org.ratebook.engine.simulation.model.StoryRunner;
import org.ratebook.engine.simulation.model.StoryRunner.Played;
import org.ratebook.formats.book.Shelf;
import org.ratebook.office.collections.CloseOfDay;
import org.ratebook.office.deposits.SecurityDeposits;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.testing.OfficeTest;

/**
 * Plays the engine's stories in the real office, under the same model, and then asks the engine alone whether it agrees.
 * For a larger town, add {@code -Dratebook.simulation.accounts=60}, and {@code -Dratebook.simulation.seed=N} for another.
 */
class SimulationTest extends OfficeTest {
    private static final LocalDate START = LocalDate.of(2024, 1, 1);
    private static final int MONTHS = 5;
    private static final Set<Theme> THEMES = EnumSet.of(
            Theme.LATE_ENTRIES,
            Theme.RETURNS,
            Theme.FEES,
            Theme.CANCELLATIONS,
            Theme.LOWERINGS,
            Theme.DISPUTES,
            Theme.PLANS,
            Theme.EXTENSIONS,
            Theme.CIRCUMSTANCES);

    private LocalDate closed = START;

    @Test
    void theOfficeAgreesWithTheEngineAndWithTheModel() {
        clock.set(START);
        importText("values", inventedValues());
        List<Story> stories = stories();
        Counts counts = new Counts();
        List<OfficeDriver> desks = stories.stream()
                .map(story -> new OfficeDriver(office(), story, this::close))
                .toList();
        List<StoryRunner> players = IntStream.range(0, stories.size())
                .mapToObj(at -> new StoryRunner(stories.get(at), desks.get(at), counts))
                .toList();

        START.datesUntil(stories.get(0).end().plusDays(1)).forEach(day -> {
            clock.set(day);
            players.forEach(player -> player.work(day));
            players.forEach(player -> player.close(day));
        });

        for (int at = 0; at < stories.size(); at++) {
            assertEngineAgrees(players.get(at).finish(), desks.get(at));
        }
        assertThat(counts.all())
                .containsKeys(
                        "shut-offs judged",
                        "shut-offs refused",
                        "customers who paid as told",
                        "step RETURN",
                        "step REBILL");
        assertAuditClean();
    }

    private static void assertEngineAgrees(Played inOffice, OfficeDriver office) {
        Story story = inOffice.story();
        AccountDriver engine = new EngineDriver(story, false) {
            @Override
            public List<Long> bill(Step step, List<Long> cents) {
                return super.bill(step, office.billed.get(step.name()));
            }
        };
        Played alone = new StoryRunner(story, engine, new Counts()).play();
        List<Function<Observed.Outcome, Object>> views = List.of(
                outcome -> outcome.byDay(Observed.Kind.LATE_CHARGE),
                outcome -> outcome.byDay(Observed.Kind.FEE),
                Observed.Outcome::said,
                Observed.Outcome::record,
                Observed.Outcome::owed,
                Observed.Outcome::ultimatums);
        views.forEach(view ->
                assertThat(view.apply(inOffice.outcome())).as("%s", story).isEqualTo(view.apply(alone.outcome())));
        assertThat(inOffice.answers()).as("%s", story).isEqualTo(alone.answers());
    }

    /** The eventful ones among those whose services share a bill. The town misses the same closes. */
    private static List<Story> stories() {
        LocalDate missed = START.plusDays(78);
        return LongStream.iterate(Long.getLong("ratebook.simulation.seed", 0), seed -> seed + 1)
                .mapToObj(seed -> StoryGenerator.tell(seed, THEMES, START, MONTHS))
                .filter(story ->
                        Set.copyOf(story.tariffs()).size() == 1 && story.steps().size() > 4 * MONTHS)
                .limit(Integer.getInteger("ratebook.simulation.accounts", 15))
                .map(story -> story.with(Stream.concat(
                                story.steps().stream()
                                        .filter(step -> step.act() != StepKind.CANCEL || isRebilled(story, step)),
                                Stream.of(new Step(999, StepKind.MISS_CLOSES, missed, missed, 0, 6, "")))
                        .toList()))
                .toList();
    }

    private static boolean isRebilled(Story story, Step cancel) {
        return story.steps().stream()
                .anyMatch(step -> step.act() == StepKind.REBILL && step.about().equals(cancel.about()));
    }

    /** Deposits are waived, since one that is due would go on the next bill. */
    private void close(LocalDate day) {
        if (day.isAfter(closed)) {
            closed = day;
            assertThat(office().get(CloseOfDay.class)
                            .through(day, Progress.NONE)
                            .setAside())
                    .isZero();
            jdbc.sql("select id from deposit where state = 'due'")
                    .query(Long.class)
                    .list()
                    .forEach(id -> office().get(SecurityDeposits.class).waive(id, "Hardship", day));
        }
    }

    /** One for every value that a book needs and gives no default. */
    private static String inventedValues() {
        StringBuilder rows = new StringBuilder("book,name,from,value\n");
        for (String id : Shelf.standard().ids()) {
            Shelf.standard().open(id).values().forEach((name, spec) -> {
                int months = spec.holds() == ValueSpec.Holds.CALENDAR_MONTH ? MONTHS + 2 : 1;
                int value = EngineDriver.VALUES.getOrDefault(name, name.equals("heating-value") ? 1000 : 1);
                for (int month = 0; month < months && spec.defaultValue() == null; month++) {
                    rows.append(
                            String.join(",", id, name, START.plusMonths(month).toString(), value + "\n"));
                }
            });
        }
        return rows.toString();
    }
}
