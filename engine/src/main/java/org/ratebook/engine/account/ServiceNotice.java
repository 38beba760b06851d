package org.ratebook.engine.account;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.collections.Notice;
import org.ratebook.engine.decision.Paragraph;

/**
 * A notice for some services under one book.
 *
 * @param asked the amount that it demands, which is enough to prevent the shut-off
 * @param standing for a reminder, the demand of an earlier shut-off notice, which it repeats
 * @param overtaken whether its bills were paid between its date and the day on which it could be sent
 */
public record ServiceNotice(
        Set<Long> services,
        Book book,
        Notice notice,
        Money asked,
        @Nullable ShutOffDemand standing,
        boolean overtaken) {

    /** The wording that the book and the law require. */
    public List<Paragraph> text(String customer, String serviceAddress) {
        List<Paragraph> text = new ArrayList<>(notice.text(book, customer, serviceAddress));
        if (standing != null) {
            text.add(new Paragraph(
                    "Our shut-off notice still stands",
                    standing.says(notice.given().sentOn()),
                    notice.clause()));
        }
        return text;
    }

    public Event.NoticeGiven event(long id, long lastEntry) {
        return new Event.NoticeGiven(id, notice.given(), services, asked, lastEntry);
    }
}
