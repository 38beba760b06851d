package org.ratebook.bench;

import java.util.Locale;

/** One row of the table of figures. Rows go to standard output as Markdown, and all else to standard error. */
record Figure(String work, String result, String baseline) {
    Figure(String work, String result) {
        this(work, result, "");
    }

    void report() {
        print("");
    }

    void report(String target, boolean met) {
        print(target + ": " + (met ? "met" : "**missed**"));
    }

    static String count(double number) {
        return String.format(Locale.US, "%,.0f", number);
    }

    static String count(long number) {
        return count((double) number);
    }

    static String tenths(double number) {
        return String.format(Locale.US, "%,.1f", number);
    }

    static String seconds(double seconds) {
        return String.format(Locale.US, seconds < 1 ? "%.2f s" : "%,.1f s", seconds);
    }

    private void print(String verdict) {
        System.out.println("| " + String.join(" | ", work, result, baseline, verdict) + " |");
    }
}
