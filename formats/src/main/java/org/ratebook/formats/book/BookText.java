package org.ratebook.formats.book;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Edits a book's YAML in place, using each node's source position so that all other text stays as typed. */
final class BookText {
    private static final Pattern ANCHOR = Pattern.compile("&\\S+\\s+");
    private static final Pattern COMMENT = Pattern.compile("(?<=\\s)#.*");

    private record Edit(String file, int start, int end, String text) {}

    private final BookFiles files;
    private final List<YamlNode.Mapping> documents = new ArrayList<>();
    private final IdentityHashMap<YamlNode, YamlParser.Span> spans = new IdentityHashMap<>();

    BookText(BookFiles files) {
        this.files = files;
        YamlParser.Count count = new YamlParser.Count();
        files.files().forEach((name, text) -> documents.addAll(YamlParser.parse(name, text, count, spans::put)));
    }

    /** A section's part in each file that has one. */
    Stream<YamlNode> section(String key) {
        return documents.stream().flatMap(document -> document.get(key).stream());
    }

    /** What a key holds; nothing if it is blank or the node has no keys. */
    static Optional<YamlNode> at(YamlNode node, String key) {
        return node instanceof YamlNode.Mapping mapping
                ? mapping.get(key).filter(found -> !found.isBlank())
                : Optional.empty();
    }

    /** A list of one item may be written as the item alone. */
    static List<YamlNode> items(YamlNode node) {
        return node instanceof YamlNode.Sequence sequence ? sequence.items() : List.of(node);
    }

    /** The files with other text in place of some nodes. A node's anchor stays, and comments within it move above it. */
    BookFiles replacing(List<Map.Entry<YamlNode, String>> replacements) {
        return edited(replacements.stream().map(replacement -> {
            Edit old = written(replacement.getKey());
            Matcher anchor = ANCHOR.matcher(old.text());
            int start = old.start() + (anchor.lookingAt() ? anchor.end() : 0);
            String indent = " ".repeat(start - lineStart(old.file(), start));
            String comments = COMMENT.matcher(old.text())
                    .results()
                    .map(comment -> comment.group() + "\n" + indent)
                    .collect(Collectors.joining());
            return new Edit(old.file(), start, old.end(), comments + replacement.getValue());
        }));
    }

    /** The files with some items of indented lists turned into comments, each under a note. Other items are left. */
    BookFiles commentingOut(List<YamlNode> items, String note) {
        return edited(items.stream().map(this::written).flatMap(old -> {
            int start = lineStart(old.file(), old.start());
            String dash = text(old.file()).substring(start, old.start());
            String lines = (note + "\n" + dash + old.text()).replaceAll("(?m)^", "# ");
            return dash.matches(" *- +") ? Stream.of(new Edit(old.file(), start, old.end(), lines)) : Stream.empty();
        }));
    }

    private Edit written(YamlNode node) {
        String file = node.place().file();
        String text = text(file);
        YamlParser.Span span = Objects.requireNonNull(spans.get(node));
        int start = text.offsetByCodePoints(0, span.start());
        String own = text.substring(start, text.offsetByCodePoints(start, span.end() - span.start()))
                .stripTrailing();
        return new Edit(file, start, start + own.length(), own);
    }

    /** Applies edits last first, so that offsets stay valid. A node shared through an alias is edited once. */
    private BookFiles edited(Stream<Edit> edits) {
        Map<String, String> texts = new HashMap<>(files.files());
        Map<String, Integer> untouched = new HashMap<>();
        for (Edit edit :
                edits.sorted(Comparator.comparingInt(Edit::start).reversed()).toList()) {
            if (edit.end() <= untouched.getOrDefault(edit.file(), Integer.MAX_VALUE)) {
                texts.computeIfPresent(
                        edit.file(),
                        (name, text) -> text.substring(0, edit.start()) + edit.text() + text.substring(edit.end()));
                untouched.put(edit.file(), edit.start());
            }
        }
        return BookFiles.of(texts);
    }

    private int lineStart(String file, int offset) {
        return text(file).lastIndexOf('\n', offset - 1) + 1;
    }

    private String text(String file) {
        return Objects.requireNonNull(files.files().get(file));
    }
}
