package org.ratebook.office.platform.web;

import static java.util.stream.Collectors.joining;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.security.web.csrf.CsrfToken;

/**
 * The forms of one page as they are rendered. The {@code ui} templates ask it what each field should hold: what was
 * typed, if this form has just been refused or is a filter, and otherwise the value that the page gives.
 */
public final class PageForms {
    /** A field as it is to be shown. */
    public record Field(
            String id, List<String> values, @Nullable String problem) {
        public String value() {
            return values.isEmpty() ? "" : values.get(0);
        }

        /** The ids of the texts that describe it, or null. */
        public @Nullable String describedBy(boolean hasHelp) {
            String ids = (hasHelp ? id + "-help " : "") + (problem == null ? "" : id + "-problem");
            return ids.isEmpty() ? null : ids.strip();
        }
    }

    /** A line in the list of problems, with the id of its field if it has one. */
    public record Notice(String text, @Nullable String fieldId) {}

    private record Labelled(String id, String label) {}

    private final HttpServletRequest request;
    private final @Nullable RefusedForm refused;
    private final Map<String, Integer> formsByAction = new HashMap<>();
    private final Map<String, Labelled> refusedFields = new HashMap<>();
    private int fields;
    private boolean inFilter;
    private boolean inRefused;

    PageForms(HttpServletRequest request, @Nullable RefusedForm refused) {
        this.request = request;
        this.refused = refused;
    }

    /** Starts a form, and returns the hidden fields that it must carry. */
    public Map<String, String> open(String action, String method) {
        inFilter = method.equalsIgnoreCase("get");
        inRefused = false;
        if (inFilter) {
            return Map.of();
        }
        String form = action + "#" + formsByAction.merge(action, 1, Integer::sum);
        inRefused = refused != null && refused.form().equals(form);
        Map<String, String> hidden = new LinkedHashMap<>();
        if (request.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken token) {
            hidden.put(token.getParameterName(), token.getToken());
        }
        hidden.put("_form", form);
        // The browser cannot return to a page that answered a POST, so the page before it is used.
        hidden.put("_page", request.getMethod().equals("POST") ? origin(request).orElse("") : Urls.of(request));
        return hidden;
    }

    public void close() {
        inFilter = false;
        inRefused = false;
    }

    /** The page that a posted form was on. */
    static Optional<String> origin(HttpServletRequest request) {
        return Urls.local(request.getParameter("_page"));
    }

    /** The page's value may be a collection, for a field that takes several. */
    public Field field(String name, String label, @Nullable Object value) {
        String id = "field-" + ++fields;
        if (inRefused && refused != null) {
            refusedFields.putIfAbsent(name, new Labelled(id, label));
            String problem = refused.objections().stream()
                    .filter(objection -> objection.where().equals(name))
                    .map(RefusedForm.Objection::text)
                    .collect(joining(" "));
            return new Field(id, refused.typed().getOrDefault(name, List.of()), problem.isEmpty() ? null : problem);
        }
        String[] asked = inFilter ? request.getParameterValues(name) : null;
        Stream<?> values = asked != null
                ? Arrays.stream(asked)
                : value instanceof Collection<?> several ? several.stream() : Stream.ofNullable(value);
        return new Field(id, values.map(Show::input).toList(), null);
    }

    public List<Notice> problems() {
        if (refused == null) {
            return List.of();
        }
        return refused.objections().stream()
                .map(objection -> {
                    Labelled field = refusedFields.get(objection.where());
                    String where = field == null ? objection.where() : field.label();
                    return new Notice(
                            where.isEmpty() ? objection.text() : where + ": " + objection.text(),
                            field == null ? null : field.id());
                })
                .toList();
    }

    /** Prepares to render the page again, now that the refused form's labels are known. */
    boolean rewindIfRefused() {
        fields = 0;
        formsByAction.clear();
        return !refusedFields.isEmpty();
    }
}
