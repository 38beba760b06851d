package org.ratebook.office.platform.database;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where an office keeps its data. */
public sealed interface DatabaseLocation {
    /** A folder that holds an embedded PostgreSQL, created on first use. */
    record Folder(Path path) implements DatabaseLocation {}

    /** A PostgreSQL server. A password given here is used when the address holds none. */
    record Server(String jdbcUrl, @Nullable String password) implements DatabaseLocation {
        /** Leaves out the user and password. */
        @Override
        public String toString() {
            return jdbcUrl.replaceFirst("//[^/]*@", "//").replaceFirst("\\?.*", "");
        }
    }
}
