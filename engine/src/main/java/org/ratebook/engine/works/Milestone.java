package org.ratebook.engine.works;

import java.util.List;
import java.util.stream.Stream;
import org.ratebook.engine.Names;

/** A day in a project's life. Formulas know each that has come as a fact: {@code paid-on}, {@code completed-on}. */
public enum Milestone {
    QUOTED,
    /** The day of the first payment that still stands. */
    PAID,
    CONTRACTED,
    STARTED,
    COMPLETED,
    SETTLED,
    ENDED;

    /** As a book writes it. */
    public String id() {
        return Names.kebab(name());
    }

    public static List<String> names() {
        return Stream.of(values()).map(Milestone::id).toList();
    }
}
