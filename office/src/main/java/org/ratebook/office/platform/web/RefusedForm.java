package org.ratebook.office.platform.web;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ratebook.engine.Problem;

/** A form that was refused: which one it was, what had been typed into it, and why it would not do. */
record RefusedForm(String form, Map<String, List<String>> typed, List<Objection> objections) implements Serializable {
    private static final int OBJECTIONS_KEPT = 200;

    record Objection(String where, String text) implements Serializable {}

    /** Leaves out passwords and fields marked secret, since sessions are stored in the database. */
    static RefusedForm of(HttpServletRequest request, List<Problem> problems) {
        List<String> secret = List.of(requireNonNullElse(request.getParameterValues("_secret"), new String[0]));
        Map<String, List<String>> typed = new HashMap<>();
        request.getParameterMap().forEach((name, values) -> {
            if (!name.startsWith("_")
                    && !secret.contains(name)
                    && !name.toLowerCase(Locale.ROOT).contains("password")) {
                typed.put(name, List.of(values));
            }
        });
        List<Objection> objections = problems.stream()
                .limit(OBJECTIONS_KEPT)
                .map(problem -> new Objection(problem.where(), Show.causeAndRemedy(problem)))
                .toList();
        return new RefusedForm(requireNonNullElse(request.getParameter("_form"), ""), typed, objections);
    }
}
