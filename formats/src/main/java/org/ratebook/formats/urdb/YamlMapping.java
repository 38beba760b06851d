package org.ratebook.formats.urdb;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A YAML mapping laid out as a person would write it: on one line where it fits, with long text folded and remarks at
 * the ends of lines. Text stays text, whatever is in it.
 */
final class YamlMapping {
    private static final int WIDTH = 116;
    private static final Pattern BARE = Pattern.compile("[A-Za-z0-9]([\\w ./*+()$%'-]|:(?=\\d))*+|-[\\d.]+");
    private static final Pattern RESERVED = Pattern.compile("(?i)null|true|false|yes|no|on|off");

    /** A value with a remark beside it. */
    record Remarked(String value, String remark) {}

    private final Map<String, Object> entries = new LinkedHashMap<>();

    /** The value is text, a boolean, {@link Remarked}, entries or a list; one that is null or empty is left out. */
    YamlMapping put(String key, @Nullable Object value) {
        boolean empty = value == null
                || value.equals("")
                || (value instanceof List<?> list && list.isEmpty())
                || (value instanceof YamlMapping inner && inner.entries.isEmpty());
        if (value != null && !empty) {
            entries.put(
                    key,
                    value instanceof List<?> list && list.size() == 1 && list.get(0) instanceof String only
                            ? only
                            : value);
        }
        return this;
    }

    boolean has(String key) {
        return entries.containsKey(key);
    }

    /** The mapping as a file, with an empty line before each section. */
    String document() {
        StringBuilder text = new StringBuilder();
        entries.forEach((key, value) -> {
            text.append(value instanceof YamlMapping ? "\n" : "");
            write(scalar(key) + ":", value, "", text);
        });
        return text.toString();
    }

    /** Text in lines that each begin with the margin. */
    static String wrapped(String text, String margin) {
        StringBuilder lines = new StringBuilder();
        StringBuilder line = new StringBuilder();
        for (String word : text.split(" ", -1)) {
            if (!line.isEmpty() && margin.length() + line.length() + word.length() >= WIDTH) {
                lines.append(margin).append(line).append('\n');
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : " ").append(word);
        }
        return lines.append(margin).append(line).append('\n').toString();
    }

    private static void write(String head, Object value, String indent, StringBuilder text) {
        String line = indent + head + " " + flow(value);
        String inner = indent + "  ";
        boolean section = indent.isEmpty() && value instanceof YamlMapping;
        boolean rows = value instanceof List<?> list && list.get(0) instanceof YamlMapping;
        if (!section && !rows && fitsOnLine(value) && line.length() <= WIDTH) {
            text.append(line).append(remark(value)).append('\n');
        } else if (value instanceof YamlMapping mapping) {
            StringBuilder body = new StringBuilder();
            mapping.entries.forEach((key, item) -> write(scalar(key) + ":", item, inner, body));
            // An item of a list begins on the line of its dash.
            text.append(indent)
                    .append(head)
                    .append(head.equals("-") ? " " + body.substring(inner.length()) : "\n" + body);
        } else if (value instanceof List<?> list) {
            text.append(indent).append(head).append('\n');
            list.forEach(item -> write("-", item, inner, text));
        } else if (value instanceof String words) {
            text.append(indent).append(head).append(" >-\n").append(wrapped(words, inner));
        } else {
            text.append(line).append(remark(value)).append('\n');
        }
    }

    /** Only short, flat mappings go on one line, and a remark must end it. */
    private static boolean fitsOnLine(Object value) {
        return !(value instanceof YamlMapping mapping)
                || (!mapping.has("name")
                        && mapping.entries.values().stream()
                                .noneMatch(item -> item instanceof YamlMapping
                                        || (item instanceof List<?> list && list.get(0) instanceof YamlMapping)));
    }

    private static String remark(Object value) {
        if (value instanceof YamlMapping mapping) {
            return mapping.entries.values().stream().map(YamlMapping::remark).collect(Collectors.joining());
        }
        return value instanceof Remarked remarked ? "  # " + remarked.remark() : "";
    }

    private static String flow(Object value) {
        if (value instanceof YamlMapping mapping) {
            return mapping.entries.entrySet().stream()
                    .map(entry -> scalar(entry.getKey()) + ": " + flow(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(YamlMapping::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof Boolean
                ? value.toString()
                : scalar(value instanceof Remarked remarked ? remarked.value() : value.toString());
    }

    private static String scalar(String text) {
        return BARE.matcher(text).matches() && !RESERVED.matcher(text).matches()
                ? text
                : '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
