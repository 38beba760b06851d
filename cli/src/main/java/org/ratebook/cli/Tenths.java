package org.ratebook.cli;

import java.io.PrintWriter;
import org.ratebook.office.platform.tasks.Progress;

/** Says when each tenth of some long work is done. Short work says nothing. */
record Tenths(PrintWriter err) implements Progress {
    @Override
    public void report(long done, long total) {
        if (total >= 20 && done * 10 / total > (done - 1) * 10 / total) {
            err.println(done * 100 / total + "% done");
        }
    }
}
