package org.ratebook.engine;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Converts names to a book's spelling, and suggests a correction for an unknown name. */
public final class Names {
    private static final int MOST_LISTED = 16;
    private static final int LONGEST_COMPARED = 200;
    private static final Pattern HUMP = Pattern.compile("([a-z0-9])([A-Z])");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^a-z0-9]+");

    private Names() {}

    /** {@code remitTo} and {@code REMIT_TO} are both {@code remit-to}. */
    public static String kebab(String javaName) {
        return HUMP.matcher(javaName).replaceAll("$1-$2").replace('_', '-').toLowerCase(Locale.ROOT);
    }

    /** "Summer on-peak" is {@code summer-on-peak}. */
    public static String slug(String words) {
        return BETWEEN_WORDS.matcher(words.toLowerCase(Locale.ROOT)).replaceAll("-");
    }

    /** The remedy for an unknown name: the one probably meant, or else the choices. */
    public static String suggest(String unknown, Collection<String> known) {
        String typed = unknown.toLowerCase(Locale.ROOT);
        ToIntFunction<String> away = name -> distance(typed, name.toLowerCase(Locale.ROOT));
        Optional<String> near = known.stream()
                .filter(name -> away.applyAsInt(name) <= Math.min(3, Math.max(1, name.length() / 3)))
                .min(Comparator.comparingInt(away));
        if (near.isPresent()) {
            return "Did you mean '" + near.get() + "'?";
        }
        if (known.isEmpty()) {
            return "None is declared.";
        }
        String listed = known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        return "Use one of: " + listed + (known.size() > MOST_LISTED ? ", and others." : ".");
    }

    /** Edits needed to turn one word into the other, where swapping two neighbours is one edit. */
    private static int distance(String from, String to) {
        if (Math.abs(from.length() - to.length()) > 3 || from.length() > LONGEST_COMPARED) {
            return Integer.MAX_VALUE;
        }
        int[][] edits = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[from.length()][to.length()];
    }
}
