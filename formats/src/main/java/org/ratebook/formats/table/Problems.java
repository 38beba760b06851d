package org.ratebook.formats.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;

/** Collects what is wrong with a file, so that it can be reported at once. Keeps the first few and counts the rest. */
public final class Problems {
    private static final int USUAL_LIMIT = 100;

    private final int limit;
    private final Set<Problem> kept = new LinkedHashSet<>();
    private long more;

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
            more++;
        }
    }

    /** Adds a refusal's problems, giving the row's file and line to any that names no place in the file. */
    public void add(Row row, Refusal refusal) {
        refusal.problems().forEach(problem -> add(row.locate(problem)));
    }

    public boolean isEmpty() {
        return kept.isEmpty();
    }

    /** Whether further problems would only be counted, so that a reader may as well stop. */
    public boolean isFull() {
        return more > 0;
    }

    public List<Problem> list() {
        List<Problem> problems = new ArrayList<>(kept);
        if (more > 0) {
            problems.add(
                    new Problem("", "there are more problems (at least " + more + ")", "Correct those above first."));
        }
        return List.copyOf(problems);
    }

    public void refuseIfAny() {
        if (!isEmpty()) {
            throw new Refusal(list());
        }
    }
}
