package org.ratebook.office.autopay;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.web.Show;

/**
 * The result of writing a debit file.
 *
 * @param file null when nothing could be debited
 * @param leftOut each bill that was due but is not in the file, with the reason
 */
public record DebitRun(@Nullable WrittenDebitFile file, List<String> leftOut) {
    public String summary() {
        return file == null
                ? "There is nothing to debit."
                : "File " + file.id() + " has " + Words.count(file.debits(), "debit") + " for "
                        + Show.money(file.total()) + ", effective " + Show.date(file.effective()) + ".";
    }
}
