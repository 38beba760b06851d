package org.ratebook.formats.book;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Parses one YAML file into nodes, with size and depth limits that count the expansion of aliases. */
final class YamlParser {
    private static final int DEEPEST = 32;
    private static final int MOST_NODES = 200_000;

    /** A long text counts as one more entry for each so many characters. */
    private static final int CHARACTERS_A_NODE = 50;

    private record Anchored(YamlNode node, int size, int height) {}

    /** The entries read so far from the files of one book, which share a limit. */
    static final class Count {
        private int nodes;

        boolean isOver() {
            return nodes > MOST_NODES;
        }
    }

    /** The text of a node, from its anchor if it has one, in code points from the start of its file. */
    record Span(int start, int end) {}

    private final String file;
    private final BiConsumer<YamlNode, Span> spans;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private final Count count;
    private int deepest;
    private int reached;

    private YamlParser(String file, String text, Count count, BiConsumer<YamlNode, Span> spans) {
        this.count = count;
        this.spans = spans;
        this.file = file;
        this.events =
                new Parse(LoadSettings.builder().build()).parseString(text).iterator();
    }

    /** The top-level mapping of each document in the file. */
    static List<YamlNode.Mapping> parse(String file, String text, Count count) {
        return parse(file, text, count, (node, span) -> {});
    }

    /** The same, telling where each node was written. */
    static List<YamlNode.Mapping> parse(String file, String text, Count count, BiConsumer<YamlNode, Span> spans) {
        String plain = Typography.plain(file, text);
        try {
            return new YamlParser(file, plain, count, spans).documents();
        } catch (MarkedYamlEngineException malformed) {
            int above = malformed.getProblemMark().map(Mark::getLine).orElse(0);
            YamlNode.Place place = new YamlNode.Place(file, above + 1);
            throw new Refusal(
                    plain.lines()
                            .skip(above)
                            .findFirst()
                            .flatMap(line -> Typography.inLine(place, line))
                            .orElseGet(
                                    () -> new Problem(
                                            place.toString(),
                                            "this is not YAML: " + malformed.getProblem(),
                                            "Indent with spaces, and put quotes around text that holds ': ' or begins with a symbol.")));
        } catch (YamlEngineException malformed) {
            throw new Refusal(
                    new Problem(file, "this is not YAML: " + malformed.getMessage(), "Save it as plain text."));
        }
    }

    private List<YamlNode.Mapping> documents() {
        List<YamlNode.Mapping> documents = new ArrayList<>();
        while (events.hasNext()) {
            if (events.next() instanceof NodeEvent event) {
                YamlNode root = node(event, 0);
                if (root instanceof YamlNode.Mapping mapping) {
                    documents.add(mapping);
                } else if (!root.isBlank()) {
                    throw refusal(
                            root.place(),
                            "a book's file must begin with a section",
                            "Start with a key such as 'schedules:'.");
                }
            }
        }
        return documents;
    }

    private YamlNode node(NodeEvent event, int depth) {
        YamlNode.Place place =
                new YamlNode.Place(file, event.getStartMark().map(Mark::getLine).orElse(0) + 1);
        reached = offset(event.getEndMark());
        if (event instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAlias().getValue());
            if (anchored == null) {
                throw refusal(
                        place,
                        "there is no anchor &" + alias.getAlias().getValue() + " above",
                        "Quote text that begins with *.");
            }
            grow(place, anchored.size(), depth + anchored.height());
            return anchored.node();
        }
        int nodesBefore = count.nodes;
        int deepestBefore = deepest;
        deepest = 0;
        grow(place, 1, depth);
        YamlNode node = event instanceof ScalarEvent scalar ? text(scalar, place) : collection(event, place, depth);
        Anchored anchored = new Anchored(node, count.nodes - nodesBefore, deepest - depth);
        event.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), anchored));
        deepest = Math.max(deepest, deepestBefore);
        spans.accept(node, new Span(offset(event.getStartMark()), reached));
        return node;
    }

    private void grow(YamlNode.Place place, int nodes, int depth) {
        count.nodes += nodes;
        deepest = Math.max(deepest, depth);
        if (deepest > DEEPEST || count.isOver()) {
            throw refusal(
                    place,
                    "the book nests over " + DEEPEST + " deep or has over " + MOST_NODES
                            + " entries, counting what aliases repeat",
                    "Simplify it.");
        }
    }

    private YamlNode text(ScalarEvent scalar, YamlNode.Place place) {
        if (scalar.isPlain()) {
            Typography.checkUnquoted(place, scalar.getValue());
        }
        grow(place, scalar.getValue().length() / CHARACTERS_A_NODE, 0);
        // Each scalar gets a distinct String instance, so that a mistake in it maps back to this line by identity.
        return new YamlNode.Text(place, String.valueOf(scalar.getValue().toCharArray()));
    }

    private YamlNode collection(NodeEvent start, YamlNode.Place place, int depth) {
        List<YamlNode> items = new ArrayList<>();
        Event event = events.next();
        for (; !(event instanceof CollectionEndEvent); event = events.next()) {
            items.add(node((NodeEvent) event, depth + 1));
        }
        // An indented collection has no closing bracket: it ends with its last item, before any comment that follows.
        if (start instanceof CollectionStartEvent opening && opening.isFlow()) {
            reached = offset(event.getEndMark());
        }
        if (!(start instanceof MappingStartEvent)) {
            return new YamlNode.Sequence(place, items);
        }
        List<YamlNode.Entry> entries = new ArrayList<>();
        for (int i = 0; i < items.size(); i += 2) {
            if (!(items.get(i) instanceof YamlNode.Text key)) {
                throw refusal(
                        items.get(i).place(),
                        "a key must be plain text",
                        "Put quotes around text that begins with { or [.");
            }
            entries.add(new YamlNode.Entry(key, items.get(i + 1)));
        }
        return new YamlNode.Mapping(place, entries);
    }

    private static int offset(Optional<Mark> mark) {
        return mark.map(Mark::getIndex).orElse(0);
    }

    private static Refusal refusal(YamlNode.Place place, String cause, String remedy) {
        return new Refusal(new Problem(place.toString(), cause, remedy));
    }
}
