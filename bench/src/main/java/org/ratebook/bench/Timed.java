package org.ratebook.bench;

import java.util.concurrent.Callable;

/** What some work gave, and how long it took. Work that can happen only once is timed this way, and not with JMH. */
record Timed<T>(T value, double seconds) {
    static <T> Timed<T> run(String what, Callable<T> work) throws Exception {
        long start = System.nanoTime();
        T value = work.call();
        double seconds = (System.nanoTime() - start) / 1e9;
        System.err.println(what + ": " + Figure.seconds(seconds));
        return new Timed<>(value, seconds);
    }
}
