package org.ratebook.office.studio.files;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.ratebook.formats.table.CsvOutput;
import org.ratebook.formats.table.DateOrder;
import org.ratebook.formats.table.InputFile;
import org.ratebook.formats.table.Problems;
import org.ratebook.formats.table.Table;

/** The file of a draft's proposed rate factors. They have no date until the draft is adopted. */
public final class ProposedValues {
    public static final String FILE = "proposed-values.csv";

    private ProposedValues() {}

    public static String write(Map<String, BigDecimal> values) {
        StringWriter text = new StringWriter();
        CsvOutput csv = new CsvOutput(text);
        csv.row("name", "value");
        new TreeMap<>(values).forEach((name, value) -> csv.row(name, value));
        csv.flush();
        return text.toString();
    }

    public static Map<String, BigDecimal> read(InputFile file) {
        Map<String, BigDecimal> values = new HashMap<>();
        Problems problems = new Problems(100);
        Table.of(file, DateOrder.DETECT).forEach(List.of("name", "value"), problems, row -> {
            if (values.put(row.id("name").toLowerCase(Locale.ROOT), row.decimal("value")) != null) {
                throw row.refusal(row.id("name") + " is given twice", "Keep the row that is right.");
            }
        });
        problems.refuseIfAny();
        return values;
    }
}
