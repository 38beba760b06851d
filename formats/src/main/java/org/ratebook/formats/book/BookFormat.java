package org.ratebook.formats.book;

import java.util.List;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;

/** Checks a book's format version. A book that names none is always read as format 1. */
final class BookFormat {
    static final String KEY = "format";
    static final int LATEST = 1;

    private BookFormat() {}

    /** Refuses any other format before a key is bound, since its keys would each be reported as a mistake. */
    static void require(List<YamlNode.Mapping> documents) {
        for (YamlNode.Mapping document : documents) {
            YamlNode format = document.get(KEY).filter(node -> !node.isBlank()).orElse(null);
            String written = format instanceof YamlNode.Text text ? text.text().strip() : "";
            if (format == null || written.equals(Integer.toString(LATEST))) {
                continue;
            }
            String where = format.place().toString();
            throw new Refusal(
                    written.matches("[1-9]\\d{0,3}")
                            ? new Problem(
                                    where,
                                    "the book is in format " + written + ", and this Ratebook reads format " + LATEST,
                                    "Upgrade Ratebook.")
                            : new Problem(
                                    where, "this is not the number of a format", "Write 'format: " + LATEST + "'."));
        }
    }
}
