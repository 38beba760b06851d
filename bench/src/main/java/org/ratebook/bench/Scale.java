package org.ratebook.bench;

/** How much work a benchmark does, and how its time grows with it. */
final class Scale {
    private static final int MOST_GROWTH = 12;

    private Scale() {}

    /** The full size, or less for a quick trial. */
    static int of(int full) {
        return full / 100 * Integer.getInteger("ratebook.percent", 100);
    }

    static String heap() {
        return Figure.count(Runtime.getRuntime().maxMemory() >> 20) + " MB heap";
    }

    static void reportGrowth(String work, double atOneTenth, double atFullSize) {
        double growth = atFullSize / atOneTenth;
        new Figure(
                        work + ", ten times the size",
                        Figure.tenths(growth) + " times as long: " + Figure.seconds(atFullSize),
                        Figure.seconds(atOneTenth) + " for a tenth")
                .report(MOST_GROWTH + " times", growth <= MOST_GROWTH);
    }
}
