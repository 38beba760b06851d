package org.ratebook.cli.output;

import java.io.PrintWriter;

/** A result that can be printed in either {@link Format}. */
public interface Printer {
    /** The tree that {@link Json} prints. */
    Object json();

    void text(PrintWriter out);

    default void print(PrintWriter out, Format format) {
        if (format == Format.JSON) {
            Json.print(out, json());
        } else {
            text(out);
        }
    }
}
