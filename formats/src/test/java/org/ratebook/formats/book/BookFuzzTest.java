package org.ratebook.formats.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.testing.Fuzz;

class BookFuzzTest {
    private static final Pattern VALUE = Pattern.compile("(?<=: |- |\\[|, )[^,{}\\[\\]\\n:\"]+(?=[,}\\]\\n])");
    private static final List<String> VALUES = Fuzz.pieces("|0|-1|0.5|999999999|99999999999999999999|[]|{}|[[]]|{a: b}"
            + "|[a, a]|\"\"|true|none|x|1/0|kwh|days|0 days|9999 years|0000-01-01|9999-12-31|{2024-01-01: }|{2999-01-01: 1}"
            + "|February 30|25:00 to 00:00|00:00 to 00:00|last day|'text'|*a|&a b|1 < 2|9 ^ 600");
    private static final List<String> SYNTAX =
            Fuzz.pieces(":|: |- |\n|  |\t|[|]|{|}|,|\"|'|#|&a |*a|!|?|>|---\n|\\|\0|%");

    /** One file of a book with a change to one line, which is all that a failure need show. */
    private record Damaged(BookFiles files, String change) {
        @Override
        public String toString() {
            return change;
        }
    }

    @Test
    void aDamagedBookIsReadAndItsExamplesRunOrItIsRefusedWithAPlace() {
        Shelf shelf = Shelf.standard();
        List<BookFiles> books = shelf.ids().stream().map(shelf::files).toList();
        Fuzz.run(
                60,
                random -> damaged(Fuzz.oneOf(books, random), random),
                damaged -> BookReader.of(damaged.files()).failedExamples(),
                refusal -> assertThat(refusal.problems())
                        .isNotEmpty()
                        .allMatch(problem -> problem.where().contains(".yaml")));
    }

    /** The index of clauses and the examples are long and plain, so they get less of the damage. */
    private static Damaged damaged(BookFiles book, Random random) {
        Map<String, String> files = new HashMap<>(book.files());
        List<String> names = book.files().keySet().stream()
                .filter(name -> !name.matches(".*(examples|coverage).*") || random.nextInt(8) == 0)
                .toList();
        String name = Fuzz.oneOf(names, random);
        List<String> lines = new ArrayList<>(book.files().get(name).lines().toList());
        int at = random.nextInt(lines.size());
        String line = lines.get(at);
        List<MatchResult> values = VALUE.matcher(line + "\n").results().toList();
        int kind = random.nextInt(values.isEmpty() ? 3 : 9);
        if (kind < 3) {
            lines.set(
                    at,
                    List.of("", Fuzz.oneOf(lines, random), Fuzz.damaged(line, SYNTAX, random))
                            .get(kind));
        } else {
            MatchResult value = Fuzz.oneOf(values, random);
            String other =
                    kind == 3 ? Fuzz.damaged(value.group(), Fuzz.FORMULA_TOKENS, random) : Fuzz.oneOf(VALUES, random);
            lines.set(at, line.substring(0, value.start()) + other + line.substring(value.end()));
        }
        files.put(name, String.join("\n", lines));
        return new Damaged(BookFiles.of(files), "%s, line %d: %s => %s".formatted(name, at + 1, line, lines.get(at)));
    }
}
