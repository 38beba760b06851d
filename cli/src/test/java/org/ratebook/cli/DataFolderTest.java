package org.ratebook.cli;

import org.junit.jupiter.api.Tag;

/** A test that opens an office in a data folder of its own, which starts a database. */
@Tag("slow")
public abstract class DataFolderTest {
    /** Called by whatever opens an office, so that a test that does not extend this class fails among the quick tests. */
    public static void requireSlowRun() {
        if (Boolean.getBoolean("ratebook.quickTests")) {
            throw new AssertionError("A test that opens an office must extend DataFolderTest.");
        }
    }
}
