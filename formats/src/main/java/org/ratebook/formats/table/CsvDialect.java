package org.ratebook.formats.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a text table separates its fields.
 *
 * @param declared whether the first line is Excel's {@code sep=} hint, which is not a row
 * @param spacedQuotes whether blanks stand between separators and quotes, which needs the slower parser
 */
record CsvDialect(char separator, boolean declared, boolean spacedQuotes) {
    private static final Pattern HINT = Pattern.compile("(?i)\"?sep=([,;|:^~\t ])\"?[,;\t]*\\R");
    private static final int SAMPLE_LINES = 300;

    static CsvDialect of(String head) {
        Matcher hint = HINT.matcher(head);
        boolean declared = hint.lookingAt();
        char separator = declared ? hint.group(1).charAt(0) : likeliest(head);
        return new CsvDialect(
                separator, declared, head.contains(separator + " \"") || head.contains("\" " + separator));
    }

    /**
     * Picks the candidate separator that appears on the longest unbroken run of lines. Decimal commas and semicolons
     * inside notes lose, because the header lacks them.
     */
    private static char likeliest(String head) {
        List<String> lines =
                head.lines().filter(line -> !line.isBlank()).limit(SAMPLE_LINES).toList();
        Run best = Run.longest(',', lines);
        for (char mark : new char[] {'|', ';', '\t'}) {
            Run run = Run.longest(mark, lines);
            boolean tied = run.lines() == best.lines() && run.marks() * 2 >= best.marks() && run.lines() > 0;
            if (run.lines() > best.lines() || tied) {
                best = run;
            }
        }
        return best.mark();
    }

    private record Run(char mark, int lines, int marks) {
        static Run longest(char mark, List<String> lines) {
            Run none = new Run(mark, 0, 0);
            Run longest = none;
            Run current = none;
            for (String line : lines) {
                int marks = outsideQuotes(mark, line);
                current = marks == 0 ? none : new Run(mark, current.lines + 1, current.marks + marks);
                longest = current.lines > longest.lines ? current : longest;
            }
            return longest;
        }

        private static int outsideQuotes(char mark, String line) {
            int count = 0;
            boolean quoted = false;
            for (int i = 0; i < line.length(); i++) {
                quoted ^= line.charAt(i) == '"';
                count += !quoted && line.charAt(i) == mark ? 1 : 0;
            }
            return count;
        }
    }
}
