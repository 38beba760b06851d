package org.ratebook.engine.works;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Names;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.schema.BookFindings;
import org.ratebook.engine.schema.SelfChecking;
import org.ratebook.engine.schema.SuppliedNames;
import org.ratebook.engine.terms.Criterion;
import org.ratebook.engine.terms.Provision;

/**
 * The kinds of work that a utility quotes.
 *
 * @param shared parts that several kinds include
 */
public record Construction(Map<String, Part> shared, Map<String, WorkType> kinds) implements SelfChecking {

    /** Tests, lines, steps and terms that a {@link WorkType} can include, under the same keys. They follow its own. */
    @SuppliedNames(sameAs = WorkType.class)
    public record Part(
            Map<String, Formula> derives,
            List<Criterion> tests,
            List<WorkType.Item> lines,
            Map<String, ProjectStep> steps,
            List<Provision> terms) {}

    /** The kind of work with this id, or a {@link Refusal} that lists the choices. */
    public WorkType kind(String id) {
        WorkType work = kinds.get(id);
        if (work == null) {
            throw new Refusal("the book has no kind of work '" + id + "'", Names.suggest(id, kinds.keySet()));
        }
        return work;
    }

    /** The ids of the kinds that are alternatives under this name, in the book's order. */
    public List<String> basesOf(@Nullable String choice) {
        return kinds.entrySet().stream()
                .filter(kind -> choice != null && choice.equals(kind.getValue().basisOf()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A work's own parts joined with those that it includes. */
    public Part whole(WorkType work) {
        Part whole = new Part(
                new LinkedHashMap<>(work.derives()),
                new ArrayList<>(work.tests()),
                new ArrayList<>(work.lines()),
                new LinkedHashMap<>(work.steps()),
                new ArrayList<>(work.terms()));
        work.parts().stream().map(shared::get).filter(Objects::nonNull).forEach(part -> {
            part.derives().forEach(whole.derives()::putIfAbsent);
            whole.tests().addAll(part.tests());
            whole.lines().addAll(part.lines());
            part.steps().forEach(whole.steps()::putIfAbsent);
            whole.terms().addAll(part.terms());
        });
        return whole;
    }

    @Override
    public void check(BookFindings findings) {
        for (WorkType work : kinds.values()) {
            work.parts().forEach(name -> findings.requireKnown(name, "shared part", shared.keySet()));
            Part whole = whole(work);
            whole.derives().keySet().forEach(findings::input);
            whole.tests().stream()
                    .filter(test -> test.waivedBy() != null)
                    .forEach(test -> findings.add(
                            test,
                            "a test of a project cannot be waived",
                            "Add a step with 'decided-by' for the cases that need leave."));
            List<String> earlier = new ArrayList<>(Milestone.names());
            whole.steps().forEach((id, step) -> {
                if (step.after() != null) {
                    findings.requireKnown(step.after(), "milestone or earlier step", earlier);
                }
                if (earlier.contains(id)) {
                    findings.add(step, "'" + id + "' is a milestone", "Give the step another name.");
                }
                earlier.add(id);
            });
        }
    }
}
