package org.ratebook.office.platform.tasks;

/** Hears how far a piece of work has got. Reporting is cheap enough to do for every item. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (done, total) -> {};

    /** A total of zero means that it is not known. */
    void report(long done, long total);
}
