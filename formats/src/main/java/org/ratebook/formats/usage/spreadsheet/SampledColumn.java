package org.ratebook.formats.usage.spreadsheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.ratebook.formats.table.Row;

/**
 * A column's heading and first few cells, from which its role is inferred.
 *
 * @param words the heading, as {@link HeadingWords} gives it
 * @param samples cells from the rows below that are not blank
 */
record SampledColumn(int index, String heading, String words, List<String> samples) {
    static final int NONE = -1;

    static List<SampledColumn> of(List<String> headings, List<Row> below) {
        List<SampledColumn> columns = new ArrayList<>();
        for (String heading : headings) {
            int index = columns.size();
            List<String> samples = below.stream()
                    .map(row -> row.cell(index))
                    .filter(cell -> !ValueCells.isMissing(cell))
                    .toList();
            columns.add(new SampledColumn(index, heading, HeadingWords.of(heading), samples));
        }
        return columns;
    }

    static int indexOf(List<SampledColumn> columns, Predicate<SampledColumn> test) {
        return columns.stream()
                .filter(test)
                .findFirst()
                .map(SampledColumn::index)
                .orElse(NONE);
    }

    /** Of the columns that pass the test, the first to the right of this one, or else the last to its left. */
    int partner(List<SampledColumn> columns, Predicate<SampledColumn> test) {
        int partner = NONE;
        for (SampledColumn column : columns) {
            if (partner < index && test.test(column)) {
                partner = column.index();
            }
        }
        return partner;
    }

    boolean named(Predicate<String> test) {
        return test.test(words);
    }

    /** Whether at least half the samples pass, so that one bad cell does not hide what a column is. */
    boolean holds(Predicate<String> test) {
        return !samples.isEmpty() && samples.stream().filter(test).count() * 2 >= samples.size();
    }
}
