package org.ratebook.formats.urdb;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.ratebook.engine.Names;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.table.Problems;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** The fields of one URDB record. It tracks which were read, so that the rest can be warned of. */
final class UrdbRecord {
    /** The database's bulk download and some tools spell fields differently from its API. */
    private static final Map<String, String> SPELLINGS = Map.ofEntries(
            Map.entry("utilityname", "utility"),
            Map.entry("ratename", "name"),
            Map.entry("sourcereference", "source"),
            Map.entry("mindemand", "peakkwcapacitymin"),
            Map.entry("demandmin", "peakkwcapacitymin"),
            Map.entry("maxdemand", "peakkwcapacitymax"),
            Map.entry("demandmax", "peakkwcapacitymax"),
            Map.entry("energymin", "peakkwhusagemin"),
            Map.entry("energymax", "peakkwhusagemax"),
            Map.entry("energyratestrux", "energyratestructure"),
            Map.entry("energyweekdaysched", "energyweekdayschedule"),
            Map.entry("energyweekendsched", "energyweekendschedule"),
            Map.entry("demandratestrux", "demandratestructure"),
            Map.entry("demandweekdaysched", "demandweekdayschedule"),
            Map.entry("demandweekendsched", "demandweekendschedule"),
            Map.entry("demandrateunits", "demandrateunit"),
            Map.entry("flatdemandstrux", "flatdemandstructure"),
            Map.entry("flatdemandunits", "flatdemandunit"),
            Map.entry("coincidentratestrux", "coincidentratestructure"),
            Map.entry("coincidentrateunits", "coincidentrateunit"),
            Map.entry("coincidentschedule", "coincidentrateschedule"),
            Map.entry("coincidentsched", "coincidentrateschedule"),
            Map.entry("demandreactpwrcharge", "demandreactivepowercharge"));

    private record Field(String written, JsonNode value) {}

    private final String file;
    private final String source;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final Set<String> asked = new LinkedHashSet<>();
    private final Problems defects = new Problems();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** The source is the file's text, in which a defect's line is looked for. */
    UrdbRecord(String file, String source, JsonNode record) {
        this.file = file;
        this.source = source;
        record.forEachEntry((written, value) -> {
            String lower = written.strip().toLowerCase(Locale.ROOT);
            String name = SPELLINGS.getOrDefault(lower, lower);
            Field earlier = JsonValues.isBlank(value) ? null : fields.putIfAbsent(name, new Field(written, value));
            if (earlier != null && !earlier.value().equals(value)) {
                warn(SafeText.brief(written) + " is not carried over: it differs from "
                        + SafeText.brief(earlier.written()) + ", which is.");
            }
        });
    }

    /** A missing node for a field that is absent, null or empty. */
    JsonNode get(String name) {
        asked.add(name);
        Field field = fields.get(name);
        return field == null ? MissingNode.getInstance() : field.value();
    }

    boolean has(String name) {
        return !get(name).isMissingNode();
    }

    /** The field as one line of plain text; empty if it is absent. */
    String text(String name) {
        return SafeText.plain(get(name).isValueNode() ? get(name).asString("") : "");
    }

    /** Zero if it is absent, or if it is no number, which is a defect. */
    BigDecimal number(String name) {
        return read(name, () -> JsonValues.number(get(name), name)).orElse(BigDecimal.ZERO);
    }

    /** A number for each month, January first; empty if the field is absent or defective. */
    List<BigDecimal> monthly(String name) {
        if (!has(name)) {
            return List.of();
        }
        return read(
                        name,
                        () -> JsonValues.list(get(name), name, 12, "months").stream()
                                .map(month -> month.isBoolean()
                                        ? BigDecimal.valueOf(month.asBoolean() ? 1 : 0)
                                        : JsonValues.number(month, name))
                                .toList())
                .orElse(List.of());
    }

    /** Runs a reader of one field, keeping its refusal as a defect so that the others are found too. */
    <T> Optional<T> read(String name, Supplier<T> reader) {
        try {
            return Optional.of(reader.get());
        } catch (Refusal refusal) {
            refusal.problems().forEach(problem -> defect(name, problem.cause(), problem.remedy()));
            return Optional.empty();
        }
    }

    void defect(String name, String cause, String remedy) {
        Field field = fields.get(name);
        int at = field == null ? -1 : source.indexOf('"' + field.written() + '"');
        defects.add(
                at < 0
                        ? new Problem(file, cause, remedy)
                        : Problem.at(file, source.substring(0, at + 1).lines().count(), cause, remedy));
    }

    void refuseIfDefective() {
        defects.refuseIfAny();
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Names each field that holds a number and that nothing asked for, unless it is known to price nothing. */
    void warnOfUnread(Set<String> unpriced) {
        fields.forEach((name, field) -> {
            if (!asked.contains(name) && !unpriced.contains(name) && JsonValues.holdsNumber(field.value())) {
                String hint = Names.suggest(name, asked);
                warn(SafeText.brief(field.written()) + " = "
                        + SafeText.brief(field.value().toString())
                        + " is not carried over: the database has no such field."
                        + (hint.endsWith("?") ? " " + hint : ""));
            }
        });
    }
}
