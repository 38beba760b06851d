package org.ratebook.cli;

import static java.util.Objects.requireNonNull;
import static org.ratebook.cli.ArchitectureTest.OFFICE_AREAS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the migrations leave in the database, who owns each thing, and whether a statement respects that. */
final class TableOwners {
    private static final Path FOLDER = Path.of("../office/src/main/resources/db");
    private static final Pattern CHANGE = Pattern.compile(
            "\\b(create|drop|alter) (?:or replace |unlogged |materialized )?(table|view|function|sequence)"
                    + " (?:if (?:not )?exists )?(\\w+(?:, \\w+)*)((?:[^;$]++|\\$\\$.*?\\$\\$|\\$)*+);",
            Pattern.DOTALL);
    private static final Pattern WORD = Pattern.compile("'[^']*'|:?[\\w.]+|[(),;]");
    private static final Pattern ROW_LOCK = Pattern.compile("\\bfor (no key update|update|key share|share)\\b(?! of)");
    private static final Set<String> BEFORE_A_WRITE = Set.of("into", "update", "copy", "truncate");
    private static final Set<String> BEFORE_A_READ = Set.of("from", "join", "using", "table", "like", "analyze");
    private static final Set<String> AFTER_THE_TABLES =
            Set.of("select", "where", "group", "order", "set", "returning", "values", "window", ";");

    private record Definition(String kind, String body) {}

    private record Use(String name, boolean written) {}

    private final Map<String, Definition> defined = new TreeMap<>();
    private final Map<String, String> listed = new TreeMap<>();

    /** @param nextMigration run after the office's own */
    TableOwners(String nextMigration) throws IOException {
        try (Stream<Path> files = Files.list(FOLDER.resolve("migration"))) {
            for (Path file :
                    files.sorted(Comparator.comparingInt(TableOwners::version)).toList()) {
                migrate(Files.readString(file));
            }
        }
        migrate(nextMigration);
        String area = "";
        String owners = Files.readString(FOLDER.resolve("owners.txt")).replaceAll("#.*", "");
        for (String word : owners.strip().split("\\s+")) {
            if (word.endsWith(":")) {
                area = word.replace(":", "");
            } else if (listed.put(word, area) != null || !OFFICE_AREAS.contains(area)) {
                throw new IllegalStateException("owners.txt must list " + word + " once, under an area");
            }
        }
    }

    Set<String> names() {
        return defined.keySet();
    }

    /** What has no owner, what is listed but gone, and the views and functions that read what they may not. */
    List<String> faultsOfTheSchema() {
        List<String> faults = new ArrayList<>();
        defined.forEach((name, definition) -> {
            Optional<String> owner = owner(name);
            if (owner.isEmpty()) {
                faults.add("The " + definition.kind() + " " + name + " has no owner in owners.txt");
            } else if (isPublishable(name)) {
                faults.addAll(faults(owner.get(), "The " + definition.kind() + " " + name, definition.body()));
            }
        });
        listed.keySet().stream()
                .filter(name -> !defined.containsKey(name))
                .forEach(name -> faults.add("owners.txt lists " + name + ", which no migration leaves"));
        return faults;
    }

    List<String> faults(String area, String place, String sql) {
        List<String> faults = new ArrayList<>();
        String text = plain(sql);
        for (Use use : uses(text)) {
            String name = use.name();
            String owner = owner(name).orElse(area);
            if (use.written() && kind(name).equals("view")) {
                faults.add(place + " writes through the view " + name);
            } else if (owner.equals(area)) {
                continue;
            } else if (listed.containsKey(name)) {
                faults.add(place + " uses " + name + ", which belongs to " + owner);
            } else if (OFFICE_AREAS.indexOf(owner) > OFFICE_AREAS.indexOf(area)) {
                faults.add(place + " reads " + name + ", but " + owner + " comes after " + area);
            } else if (kind(name).equals("view") && ROW_LOCK.matcher(text).find()) {
                faults.add(place + " locks rows through the view " + name);
            }
        }
        return faults.stream().distinct().toList();
    }

    private Optional<String> owner(String name) {
        return Optional.ofNullable(listed.get(name))
                .or(() -> OFFICE_AREAS.stream()
                        .filter(area -> isPublishable(name) && name.startsWith(area + "_"))
                        .findFirst());
    }

    private boolean isPublishable(String name) {
        return kind(name).equals("view") || kind(name).equals("function");
    }

    private String kind(String name) {
        Definition definition = defined.get(name);
        return definition == null ? "" : definition.kind();
    }

    /** Many columns are named like tables, so a name counts only where a table, function or sequence can stand. */
    private List<Use> uses(String text) {
        List<String> words = WORD.matcher("; ; " + text + " ;")
                .results()
                .map(MatchResult::group)
                .toList();
        List<Use> uses = new ArrayList<>();
        Deque<Boolean> outer = new ArrayDeque<>();
        boolean amongTables = false;
        for (int i = 2; i < words.size() - 1; i++) {
            String word = words.get(i).replaceFirst("^public\\.", "");
            String last = words.get(i - 1);
            String beforeLast = words.get(i - 2);
            boolean written = BEFORE_A_WRITE.contains(last) || beforeLast.equals("delete");
            boolean tableHere = written
                    || (BEFORE_A_READ.contains(last) && !beforeLast.equals("distinct"))
                    || (amongTables && (last.equals(",") || last.equals("(")));
            if (word.equals("(")) {
                outer.push(amongTables);
                amongTables = tableHere && !last.equals("using");
            } else if (word.equals(")")) {
                amongTables = outer.pop();
            } else if ((word.equals("from") && !last.equals("distinct")) || word.equals("using")) {
                amongTables = true;
            } else if (AFTER_THE_TABLES.contains(word)) {
                amongTables = false;
            } else if (beforeLast.matches("(next|set|curr)val")) {
                uses.add(new Use(word.replaceAll("(_id_seq)?'", ""), true));
            } else if (kind(word).equals("function") ? words.get(i + 1).equals("(") : tableHere) {
                uses.add(new Use(word, written));
            }
        }
        return uses;
    }

    private void migrate(String script) {
        Matcher change = CHANGE.matcher(plain(script));
        while (change.find()) {
            String name = change.group(3);
            String body = change.group(4);
            if (change.group(1).equals("create")) {
                defined.put(name, new Definition(change.group(2), body));
            } else if (change.group(1).equals("drop")) {
                List.of(name.split(", ")).forEach(defined::remove);
            } else if (body.startsWith(" rename to ")) {
                defined.put(body.substring(" rename to ".length()), requireNonNull(defined.remove(name)));
            }
        }
    }

    private static String plain(String sql) {
        return sql.replaceAll("--.*", "")
                .replace("\"", "")
                .replaceAll("\\s+", " ")
                .toLowerCase(Locale.ROOT);
    }

    private static int version(Path migration) {
        return Integer.parseInt(migration.getFileName().toString().replaceAll("^V|__.*", ""));
    }
}
