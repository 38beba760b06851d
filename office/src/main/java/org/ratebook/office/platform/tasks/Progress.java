package org.ratebook.office.platform.tasks;

/** A callback for the progress of long work. It is cheap enough to call for every item. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (done, total) -> {};

    /** A total of zero means that it is not known. */
    void report(long done, long total);
}
