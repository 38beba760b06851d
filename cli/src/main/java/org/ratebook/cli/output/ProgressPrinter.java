package org.ratebook.cli.output;

import java.io.PrintWriter;
import org.ratebook.office.platform.tasks.Progress;

/** Prints the progress of a long job at every 10%. A job of fewer than 20 items prints nothing. */
public record ProgressPrinter(PrintWriter err) implements Progress {
    @Override
    public void report(long done, long total) {
        if (total >= 20 && done * 10 / total > (done - 1) * 10 / total) {
            err.println(done * 100 / total + "% done");
        }
    }
}
