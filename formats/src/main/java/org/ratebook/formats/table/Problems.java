package org.ratebook.formats.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;

/** Collects what is wrong with a file, so that it can be reported at once. Keeps only the first few. */
public final class Problems {
    private static final int USUAL_LIMIT = 100;

    private final int limit;
    private final Set<Problem> kept = new LinkedHashSet<>();
    private boolean more;

    public Problems() {
        this(USUAL_LIMIT);
    }

    public Problems(int limit) {
        this.limit = limit;
    }

    /** A problem that is already listed is not listed again. */
    public void add(Problem problem) {
        if (kept.size() < limit) {
            kept.add(problem);
        } else if (!kept.contains(problem)) {
            more = true;
        }
    }

    /** Adds a refusal's problems, giving the row's file and line to any that names no place in the file. */
    public void add(Row row, Refusal refusal) {
        refusal.problems().forEach(problem -> add(row.locate(problem)));
    }

    /** Whether there were more problems than are kept, so that a reader may as well stop. */
    public boolean isFull() {
        return more;
    }

    public List<Problem> list() {
        List<Problem> problems = new ArrayList<>(kept);
        if (more) {
            problems.add(new Problem("", "there are more than " + limit + " problems", "Correct those above first."));
        }
        return List.copyOf(problems);
    }

    public void refuseIfAny() {
        if (!kept.isEmpty()) {
            throw new Refusal(list());
        }
    }
}
