package org.ratebook.engine.works;

import java.util.List;
import java.util.stream.Stream;
import org.ratebook.engine.Names;

/** A stage of a project. Once reached, its date is a fact for formulas: {@code paid-on}, {@code completed-on}. */
public enum Milestone {
    QUOTED,
    /** The day of the first payment that has not been reversed. */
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
