package org.ratebook.engine.simulation.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ratebook.engine.simulation.model.StoryRunner.Played;

/** Plays stories on every core, and cuts those that fail down to the few steps that matter. */
public final class Simulation {
    private static final int DAYS_A_YEAR = 365;

    /** A retelling costs as much as the story, and one at a thorough desk many times more. */
    private static final int STRAIGHTEN_ONE_IN = 3;

    private static final int REORDER_ONE_IN = 13;
    private static final int THOROUGH_ONE_IN = 13 * 7;

    private final BiFunction<Story, Boolean, AccountDriver> desks;
    private final Counts counts = new Counts();

    /** @param desks opens a story's account; a thorough desk closes every day and reads the whole history each time */
    public Simulation(BiFunction<Story, Boolean, AccountDriver> desks) {
        this.desks = desks;
    }

    /** A story that no longer fails if any step is left out. */
    public record Failure(Story story, InvariantViolation breach) {
        @Override
        public String toString() {
            return breach.getMessage() + "\n" + story;
        }
    }

    public Counts counts() {
        return counts;
    }

    /**
     * Plays the stories from a seed on until they come to so many years, or so many have failed. Retellings do not count
     * towards the years. Seeds are taken in order, so the failures are the lowest, however the threads run.
     */
    public List<Failure> run(long firstSeed, long years, int mostFailures) {
        long seeds = 0;
        for (long days = 0; days < years * DAYS_A_YEAR; seeds++) {
            days += StoryGenerator.tell(firstSeed + seeds).days();
        }
        long end = firstSeed + seeds;
        AtomicLong next = new AtomicLong(firstSeed);
        Set<Long> failed = ConcurrentHashMap.newKeySet();
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(core -> {
                    while (failed.size() < mostFailures) {
                        long seed = next.getAndIncrement();
                        if (seed >= end) {
                            return;
                        }
                        check(StoryGenerator.tell(seed), counts).ifPresent(breach -> failed.add(seed));
                    }
                });
        return failed.stream()
                .sorted()
                .limit(mostFailures)
                .flatMap(seed -> failureOf(StoryGenerator.tell(seed)).stream())
                .toList();
    }

    public Optional<Failure> failureOf(Story story) {
        return check(story, new Counts()).map(breach -> shrink(new Failure(story, breach)));
    }

    private Optional<InvariantViolation> check(Story story, Counts tally) {
        tally.add("stories");
        tally.add("days", story.days());
        try {
            Played played = new StoryRunner(story, desks.apply(story, false), tally).play();

            Story straight = ReorderingInvariants.straightened(played.story());
            if (story.seed() % STRAIGHTEN_ONE_IN == 0 && !straight.equals(played.story())) {
                ReorderingInvariants.checkUndone(played, retell(straight, false), tally);
            }
            if (story.seed() % REORDER_ONE_IN == 0) {
                boolean thorough = story.seed() % THOROUGH_ONE_IN == 0;
                ReorderingInvariants.checkSame(
                        played,
                        retell(ReorderingInvariants.reordered(played.story()), thorough),
                        InvariantViolation.Of.ORDER_OF_ENTRY);
                tally.add(thorough ? "retold at a thorough desk" : "retold in another order");
            }
            return Optional.empty();
        } catch (InvariantViolation breach) {
            return Optional.of(breach);
        } catch (RuntimeException crash) {
            return Optional.of(new InvariantViolation(
                    InvariantViolation.Of.NO_CRASH,
                    crash + " at "
                            + List.of(crash.getStackTrace()).stream().limit(5).toList(),
                    crash));
        }
    }

    private Played retell(Story story, boolean thorough) {
        return new StoryRunner(story, desks.apply(story, thorough), new Counts()).play();
    }

    private Failure shrink(Failure failure) {
        Failure smallest = failure;
        for (Failure before = null; before != smallest; ) {
            before = smallest;
            for (int at = smallest.story().steps().size() - 1; at >= 0; at--) {
                List<Step> steps = new ArrayList<>(smallest.story().steps());
                Step step = steps.remove(at);
                Optional<Failure> simpler =
                        failsAlike(smallest, smallest.story().with(steps));
                if (simpler.isEmpty() && !step.equals(step.onTime())) {
                    steps.add(at, step.onTime());
                    simpler = failsAlike(smallest, smallest.story().with(steps));
                }
                smallest = simpler.orElse(smallest);
            }
            Story story = smallest.story();
            if (story.tariffs().size() > 1) {
                for (Tariff alone : story.tariffs()) {
                    smallest = failsAlike(
                                    smallest,
                                    new Story(
                                            story.seed(),
                                            story.customerClass(),
                                            List.of(alone),
                                            story.start(),
                                            story.end(),
                                            story.steps()))
                            .orElse(smallest);
                }
            }
            if (story.days() > 10) {
                smallest = failsAlike(
                                smallest, smallest.story().until(story.end().minusDays(10)))
                        .orElse(smallest);
            }
        }
        return smallest;
    }

    private Optional<Failure> failsAlike(Failure failure, Story simpler) {
        return check(simpler, new Counts())
                .filter(breach -> breach.what() == failure.breach().what())
                .map(breach -> new Failure(simpler, breach));
    }
}
