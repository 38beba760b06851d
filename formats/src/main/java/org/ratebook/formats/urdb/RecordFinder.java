package org.ratebook.formats.urdb;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.table.InputFile;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Finds the record in a file, however the database's API or another program wrapped it. */
final class RecordFinder {
    private static final int MOST_MEGABYTES = 16;
    private static final int DEEPEST = 32;

    /** Enough for the 500 records that the database sends at once. */
    private static final int MOST_TOKENS = 1_000_000;

    private static final String ALONE = "Download the record alone, by its label.";
    private static final int MOST_LISTED = 10;
    private static final List<String> WRAPPERS = List.of("items", "urdb_response");

    private static final JsonMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(DEEPEST)
                            .maxTokenCount(MOST_TOKENS)
                            .build())
                    .build())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS, JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private RecordFinder() {}

    static UrdbRecord open(InputFile file, @Nullable String label) {
        String text = file.wholeText(MOST_MEGABYTES, ALONE);
        List<JsonNode> records = records(parse(text, file), file);
        List<JsonNode> chosen = records.stream()
                .filter(record ->
                        label == null || label.equals(record.path("label").asString("")))
                .toList();
        if (records.isEmpty()) {
            throw file.refusal("there is no record in it", "Download the record again, by its label.");
        }
        if (chosen.size() != 1) {
            throw file.refusal(
                    label == null
                            ? "it holds " + records.size() + " records"
                            : chosen.size() + " of its records have the label " + label,
                    "Choose one with --label: " + listed(records) + ".");
        }
        return new UrdbRecord(file.name(), records.size() == 1 ? text : "", chosen.get(0));
    }

    private static List<JsonNode> records(JsonNode node, InputFile file) {
        if (node.isString() && node.asString().strip().matches("(?s)[\\[{\"].*")) {
            return records(parse(node.asString(), file), file);
        }
        if (node.isArray()) {
            return node.valueStream()
                    .flatMap(item -> records(item, file).stream())
                    .toList();
        }
        if (!node.isObject()) {
            throw file.refusal("this is not a record of the Utility Rate Database", "Download one as JSON.");
        }
        if (node.has("error")) {
            throw file.refusal(
                    "it holds the database's error, not a record: "
                            + SafeText.brief(node.get("error").toString()),
                    "Download the record again.");
        }
        return WRAPPERS.stream()
                .filter(node::has)
                .findFirst()
                .map(wrapper -> records(node.get(wrapper), file))
                .orElseGet(() -> List.of(node));
    }

    private static String listed(List<JsonNode> records) {
        return records.stream()
                        .limit(MOST_LISTED)
                        .map(record -> SafeText.brief(record.path("label").asString("no label") + " ("
                                + record.path("name").asString("no name") + ")"))
                        .collect(Collectors.joining(", "))
                + (records.size() > MOST_LISTED ? ", and others" : "");
    }

    private static JsonNode parse(String text, InputFile file) {
        try {
            // Scan the tokens first, so that an exceeded limit is found before a tree fills the memory.
            try (JsonParser tokens = JSON.createParser(text)) {
                tokens.nextToken();
                tokens.skipChildren();
            }
            return JSON.readTree(text);
        } catch (StreamConstraintsException tooMuch) {
            throw file.refusal(
                    "it nests over " + DEEPEST + " deep, or has over " + MOST_TOKENS
                            + " names and values, or a number or name of great length",
                    ALONE);
        } catch (JacksonException malformed) {
            int line = malformed.getLocation() == null
                    ? 1
                    : Math.max(1, malformed.getLocation().getLineNr());
            String column = malformed.getLocation() == null
                    ? ""
                    : " at column " + malformed.getLocation().getColumnNr();
            String why = Objects.toString(malformed.getOriginalMessage(), "").replaceFirst("(?s)(: | \\().*", "");
            throw new Refusal(Problem.at(
                    file.name(),
                    line,
                    "this is not sound JSON" + column + ": " + SafeText.brief(why),
                    "Correct it, or download the record again."));
        } catch (NumberFormatException outOfRange) {
            throw file.refusal("a number in it is too large to read", "Correct it, or download the record again.");
        }
    }
}
