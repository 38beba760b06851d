package org.ratebook.engine.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ratebook.engine.Refusal;

/**
 * Gives a reader damaged input, which it must read or refuse. For a longer run, set the property {@code ratebook.fuzz}
 * to a multiple of the usual number of trials, and {@code ratebook.fuzz.seed} to another seed.
 */
public final class Fuzz {
    public static final List<String> FORMULA_TOKENS = pieces("(|)|,|'|-|^|/|*|%|.|0| |==| in |not |none|true|given(|600"
            + "|99999999999999999999|0.00000000000000000001|9999-99-99|0000-01-01|\u00a0|\u2003|\u2019|\ud83d|\u001c");

    private Fuzz() {}

    /** Fails with one example of each kind of fault, or if the damage never, or always, leads to a refusal. */
    public static <T> void run(int trials, Function<Random, T> input, Consumer<T> read, Consumer<Refusal> check) {
        Random random = new Random(Long.getLong("ratebook.fuzz.seed", 1));
        int all = trials * Integer.getInteger("ratebook.fuzz", 1);
        Map<String, AssertionError> faults = new LinkedHashMap<>();
        int refused = 0;
        for (int trial = 0; trial < all; trial++) {
            T given = input.apply(random);
            try {
                try {
                    read.accept(given);
                } catch (Refusal refusal) {
                    refused++;
                    check.accept(refusal);
                }
            } catch (RuntimeException | AssertionError | StackOverflowError fault) {
                faults.putIfAbsent(kind(fault), new AssertionError(given + "\n" + fault, fault));
            }
        }
        assertThat(faults).isEmpty();
        assertThat(refused).as("inputs refused").isBetween(1, all - 1);
    }

    /** A check that every refusal names the file. */
    public static Consumer<Refusal> placedIn(String file) {
        return refusal -> assertThat(refusal.getMessage()).startsWith(file);
    }

    public static <T> T oneOf(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** The text with up to three short stretches cut, repeated, or replaced by one of the pieces. */
    public static String damaged(String sound, List<String> pieces, Random random) {
        StringBuilder text = new StringBuilder(sound);
        for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
            int from = random.nextInt(text.length());
            int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 3 : 12));
            switch (random.nextInt(3)) {
                case 0 -> text.delete(from, to);
                case 1 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
                default -> text.replace(from, to, oneOf(pieces, random));
            }
        }
        return text.toString();
    }

    /** Pieces written with a bar between them. */
    public static List<String> pieces(String pieces) {
        return List.of(pieces.split("\\|", -1));
    }

    private static String kind(Throwable fault) {
        for (StackTraceElement frame : fault.getStackTrace()) {
            if (frame.getClassName().startsWith("org.ratebook")) {
                return fault.getClass().getSimpleName() + " at " + frame;
            }
        }
        return fault.getClass().getSimpleName();
    }
}
