package org.ratebook.office.metering.files;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.formats.table.Row;
import org.ratebook.office.accounts.ScheduleCatalog;
import org.ratebook.office.accounts.files.LeadingZeros;
import org.ratebook.office.accounts.files.LeadingZeros.RefusedRow;
import org.ratebook.office.metering.NewRead;
import org.ratebook.office.metering.ReadResult;
import org.ratebook.office.metering.Reads;
import org.ratebook.office.platform.Lists;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.files.ImportFile;
import org.ratebook.office.platform.files.ImportResult;
import org.ratebook.office.platform.files.Importer;
import org.springframework.stereotype.Component;

/** Register reads from a file: one row a read with a column for each further register, or one row a register. */
@Component
record ReadImporter(LeadingZeros.Factory leadingZeros, Reads reads, ScheduleCatalog catalog) implements Importer {
    private static final List<String> COLUMNS = List.of("meter", "date", "reading");

    /** This many rows are sorted together, so each read is checked against the previous read in any file order. */
    private static final int ROWS_SORTED = 200_000;

    private static final int ROWS_AT_ONCE = 5000;
    private static final int NOTES_SHOWN = 20;

    @Override
    public Kind fileKind() {
        return new Kind(
                "reads",
                Permission.ENTER_READS,
                "Register reads: meter, date, reading (in the meter's unit). Optional: purpose (regular, estimated, check), "
                        + "and further registers, either as columns under the book's names (kw, kvarh, kwh.summer-on-peak) or named in a column register.");
    }

    @Override
    public ImportResult load(ImportFile file) {
        Loading loading = new Loading(file, catalog.registers());
        file.eachRow(COLUMNS, loading::add);
        loading.flush();
        if (loading.notes > NOTES_SHOWN) {
            file.warn("And " + (loading.notes - NOTES_SHOWN) + " more notes like these.");
        }
        if (loading.toReview > 0) {
            file.warn(
                    loading.toReview + (loading.toReview == 1 ? " read goes" : " reads go") + " to the review queue.");
        }
        return new ImportResult(
                loading.count(ReadResult.Effect.ADDED),
                loading.count(ReadResult.Effect.CHANGED),
                loading.count(ReadResult.Effect.UNCHANGED));
    }

    private record Line(long number, NewRead read) {}

    private final class Loading {
        private final ImportFile file;
        private final Set<String> knownRegisters;
        private final Map<List<String>, List<String>> registerColumns = new HashMap<>();
        private final List<Line> waiting = new ArrayList<>();
        private final Map<ReadResult.Effect, Long> counts = new EnumMap<>(ReadResult.Effect.class);
        private final LeadingZeros zeros = leadingZeros.ofMeters();
        private long toReview;
        private long notes;

        Loading(ImportFile file, Set<String> knownRegisters) {
            this.file = file;
            this.knownRegisters = knownRegisters;
        }

        void add(Row row) {
            Map<String, BigDecimal> registers = new HashMap<>();
            for (String register : registerColumns.computeIfAbsent(row.columns(), this::registersAmong)) {
                row.optional(register, row::decimal).ifPresent(value -> registers.put(register, value));
            }
            BigDecimal reading = registers.isEmpty() || row.has("reading") ? row.decimal("reading") : null;
            if (reading != null && row.has("register")) {
                String named = row.text("register");
                registers.put(
                        knownRegisters.stream()
                                .filter(register -> Row.sameName(register, named))
                                .findFirst()
                                .orElse(named),
                        reading);
                reading = null;
            }
            waiting.add(new Line(
                    row.line(),
                    new NewRead(
                            row.id("meter"),
                            row.date("date"),
                            reading,
                            registers,
                            row.optional("purpose", column -> row.choice(column, NewRead.Purpose.class))
                                    .orElse(null))));
            if (waiting.size() == ROWS_SORTED) {
                flush();
            }
        }

        void flush() {
            waiting.sort(Comparator.comparing((Line line) -> line.read().meter())
                    .thenComparing(line -> line.read().date()));
            for (List<Line> batch : Lists.split(waiting, ROWS_AT_ONCE)) {
                List<RefusedRow> refused = new ArrayList<>();
                reads.take(
                                batch,
                                Line::read,
                                false,
                                (line, refusal) -> refused.add(new RefusedRow(
                                        line.number(), line.read().meter(), refusal)))
                        .forEach(this::tally);
                zeros.reject(file, refused);
            }
            waiting.clear();
        }

        long count(ReadResult.Effect effect) {
            return counts.getOrDefault(effect, 0L);
        }

        private void tally(ReadResult result) {
            counts.merge(result.effect(), 1L, Long::sum);
            toReview += result.toReview() ? 1 : 0;
            if (!result.note().isEmpty() && ++notes <= NOTES_SHOWN) {
                file.warn(result.note());
            }
        }

        /** Unknown columns are skipped with a warning, in case one is a misspelled register. */
        private List<String> registersAmong(List<String> columns) {
            List<String> registers = knownRegisters.stream()
                    .filter(register -> columns.stream().anyMatch(column -> Row.sameName(register, column)))
                    .toList();
            List<String> used = Stream.of(COLUMNS, List.of("register", "purpose", ""), registers)
                    .flatMap(List::stream)
                    .toList();
            columns.stream()
                    .filter(column -> used.stream().noneMatch(name -> Row.sameName(name, column)))
                    .forEach(column ->
                            file.warn("The column " + column + " is no register of any book, and was left out."));
            return registers;
        }
    }
}
