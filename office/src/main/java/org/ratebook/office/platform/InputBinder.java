package org.ratebook.office.platform;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.springframework.core.ResolvableType;
import org.springframework.util.Assert;

/**
 * Fills a record from a form or a JSON body, given as maps, lists and text, and reports every bad field at once, up
 * to a hundred.
 *
 * <p>Text is trimmed (passwords excepted) and a blank counts as absent. An absent component is null when it is
 * {@code @Nullable}, false when it is a boolean, empty when it is a collection, and otherwise a problem. Each problem's
 * {@code where} is the path of its field, such as {@code holder.name} or {@code lines[2].amount}.
 */
public final class InputBinder {
    /** A long list of bad items would otherwise make an answer many times the size of its request. */
    private static final int MOST_PROBLEMS = 100;

    private final List<Problem> problems = new ArrayList<>();
    private final boolean refuseUnknown;

    private InputBinder(boolean refuseUnknown) {
        this.refuseUnknown = refuseUnknown;
    }

    /** Ignores fields that the record lacks, since a form carries some of its own. */
    public static Object fromForm(ResolvableType type, Map<String, ?> fields) {
        return new InputBinder(false).bind(type, fields);
    }

    /** Refuses fields that the record lacks, since they are usually misspelt. */
    public static Object fromJson(ResolvableType type, Object tree) {
        return new InputBinder(true).bind(type, tree);
    }

    private Object bind(ResolvableType type, Object given) {
        Object bound = value(type, given, "");
        if (isFull()) {
            problems.add(new Problem("", "There may be more problems.", "Correct these first."));
        }
        if (bound == null || !problems.isEmpty()) {
            throw new Refusal(problems);
        }
        return bound;
    }

    private @Nullable Object value(ResolvableType type, Object given, String path) {
        Class<?> raw = type.toClass();
        try {
            if (TypedText.reads(raw)) {
                return TypedText.read(raw, text(given, path));
            }
            if (raw == List.class || raw == Set.class) {
                List<Object> items = items(type.getGeneric(0), given, path);
                return raw == List.class ? List.copyOf(items) : new LinkedHashSet<>(items);
            }
            if (!(given instanceof Map<?, ?> fields)) {
                throw new Refusal("A single value was given where fields belong.", "Send an object.");
            }
            return raw == Map.class ? entries(type, fields, path) : record(raw, fields, path);
        } catch (Refusal refusal) {
            for (Problem problem : refusal.problems()) {
                problems.add(new Problem(join(path, problem.where()), problem.cause(), problem.remedy()));
            }
            return null;
        }
    }

    private static String text(Object given, String path) {
        if (given instanceof Map || given instanceof List) {
            throw new Refusal("Several values were given where one belongs.", "Send one value.");
        }
        return path.toLowerCase(Locale.ROOT).contains("password")
                ? given.toString()
                : given.toString().strip().replace("\r\n", "\n");
    }

    private List<Object> items(ResolvableType type, Object given, String path) {
        List<?> all = given instanceof List<?> list ? list : List.of(given);
        List<Object> items = new ArrayList<>();
        for (int index = 0; index < all.size() && !isFull(); index++) {
            Object item = all.get(index);
            Object bound = item == null || isBlank(item) ? null : value(type, item, path + "[" + index + "]");
            if (bound != null) {
                items.add(bound);
            }
        }
        return items;
    }

    private Map<Object, Object> entries(ResolvableType type, Map<?, ?> given, String path) {
        Map<Object, Object> entries = new LinkedHashMap<>();
        given.forEach((name, item) -> {
            if (!isBlank(item) && !isFull()) {
                String where = join(path, name.toString());
                Object key = value(type.getGeneric(0), name, where);
                Object bound = value(type.getGeneric(1), item, where);
                if (key != null && bound != null) {
                    entries.put(key, bound);
                }
            }
        });
        return entries;
    }

    private @Nullable Object record(Class<?> type, Map<?, ?> fields, String path) {
        Assert.state(type.isRecord(), () -> type + " cannot be read from a form or a request");
        int earlier = problems.size();
        RecordComponent[] components = type.getRecordComponents();
        @Nullable Object[] values = new Object[components.length];
        for (int index = 0; index < values.length; index++) {
            RecordComponent component = components[index];
            values[index] = component(component, field(fields, component), join(path, component.getName()));
        }
        if (refuseUnknown) {
            List<String> known =
                    Arrays.stream(components).map(RecordComponent::getName).toList();
            fields.keySet().stream()
                    .map(Object::toString)
                    .filter(name -> !known.contains(name))
                    .takeWhile(name -> !isFull())
                    .forEach(name -> problems.add(new Problem(
                            join(path, name),
                            "There is no such field.",
                            "Use only: " + String.join(", ", known) + ".")));
        }
        return problems.size() == earlier && !isFull() ? Records.create(type, values) : null;
    }

    /** A form is flat: the fields of a map or an inner record are those named {@code component.key}. */
    private static @Nullable Object field(Map<?, ?> fields, RecordComponent component) {
        if (fields.containsKey(component.getName())) {
            return fields.get(component.getName());
        }
        String prefix = component.getName() + ".";
        Map<String, Object> inner = new LinkedHashMap<>();
        fields.forEach((name, value) -> {
            if (name.toString().startsWith(prefix) && !isBlank(value)) {
                inner.put(name.toString().substring(prefix.length()), value);
            }
        });
        return inner.isEmpty() ? null : inner;
    }

    private @Nullable Object component(RecordComponent component, @Nullable Object given, String path) {
        var type = ResolvableType.forType(component.getGenericType());
        if (given != null && !isBlank(given)) {
            return value(type, given, path);
        }
        if (Records.isNullable(component)) {
            return null;
        }
        Class<?> raw = component.getType();
        if (raw == boolean.class) {
            return false;
        }
        if (raw == List.class || raw == Set.class) {
            return value(type, List.of(), path);
        }
        if (!TypedText.reads(raw)) {
            return value(type, Map.of(), path);
        }
        problems.add(new Problem(path, "This is required.", "Fill it in."));
        return null;
    }

    /** Whether a component must be given, as the API's description reports it. */
    public static boolean isRequired(RecordComponent component) {
        return !Records.isNullable(component)
                && component.getType() != boolean.class
                && TypedText.reads(component.getType());
    }

    private boolean isFull() {
        return problems.size() >= MOST_PROBLEMS;
    }

    private static boolean isBlank(@Nullable Object given) {
        return given == null || given instanceof String text && text.isBlank();
    }

    private static String join(String path, String name) {
        return path.isEmpty() || name.isEmpty() ? path + name : path + "." + name;
    }
}
