package org.ratebook.formats.table;

import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;

/** The name, notation and header shared by the rows of one text file or worksheet. */
record SheetContext(String name, Notation notation, Header header) {
    SheetContext under(Header found) {
        return new SheetContext(name, notation, found);
    }

    Refusal tooWide(long line) {
        return new Refusal(Problem.at(
                name,
                line,
                "the row has more than " + FileLimits.COLUMNS + " columns",
                "Check that each record is on a line of its own."));
    }
}
