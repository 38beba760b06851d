package org.ratebook.engine.schema;

import java.util.Collection;

/**
 * Collects the mistakes found in a book. A subject is the object at fault (a record, a formula, a name), whose identity
 * the book reader maps to a file and line.
 */
public interface BookFindings {
    void add(Object subject, String cause, String remedy);

    /** Reports {@code name} unless it is among {@code known}; {@code kind} says what it should have named. */
    void requireKnown(String name, String kind, Collection<String> known);

    /** Reports {@code name} unless the book has such a set of holidays. */
    void holidays(String name);

    /** Reports {@code name} unless the book has such a kind of work. */
    void work(String name);

    /** Reports {@code name} unless the book has such a rule. */
    void rule(String name);

    /** Reports {@code name} unless the book has such a schedule. */
    void schedule(String name);

    /** Reports {@code name} unless the book measures such a quantity. */
    void quantity(String name);

    /** Reports {@code name} unless the book declares such a value. */
    void value(String name);

    /** Reports {@code name} unless the book declares such an input. */
    void input(String name);

    /** Reports {@code name} unless it is the name or category of a charge. */
    void charge(String name);

    /** Reports {@code name} unless the book has such a worksheet. */
    void worksheet(String name);
}
