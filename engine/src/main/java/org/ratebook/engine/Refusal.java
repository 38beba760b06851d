package org.ratebook.engine;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Input that cannot be accepted, with every reason found. It is an answer to the user, not a fault of the program. */
@Supported
public class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    public Refusal(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public Refusal(Problem problem) {
        this(List.of(problem));
    }

    public Refusal(String cause, String remedy) {
        this(new Problem("", cause, remedy));
    }

    /** Throws the problems as one refusal, each once, if there are any. */
    @Internal
    public static void ifAny(Collection<Problem> problems) {
        if (!problems.isEmpty()) {
            throw new Refusal(problems.stream().distinct().toList());
        }
    }

    public List<Problem> problems() {
        return problems;
    }

    /** A copy in which each problem with no location has {@code place} as its location. */
    @Internal
    public Refusal placed(String place) {
        return new Refusal(
                problems.stream().map(problem -> problem.placed(place)).toList());
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNullElse(super.getMessage(), "");
    }
}
