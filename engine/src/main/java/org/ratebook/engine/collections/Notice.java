package org.ratebook.engine.collections;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.Paragraph;
import org.ratebook.engine.terms.NoticeRule;
import org.ratebook.engine.terms.RequiredStatement;

/**
 * A drafted notice, with its wording, amount and fee.
 *
 * @param given the record to store, and to pass back later among the account's facts
 * @param reason the grounds, in the book's words
 * @param arrears what is unpaid of the bills that it is for
 * @param fee the fee for its delivery method, if any
 * @param languages the languages that the law requires, if any
 */
public record Notice(
        GivenNotice given,
        String label,
        NoticeRule.Recipient to,
        String reason,
        Money arrears,

        @Nullable Assessment fee,
        List<String> languages,
        List<RequiredStatement> statements,
        String clause) {

    /** The wording that the book and the law require. */
    public List<Paragraph> text(Book book, String customer, String serviceAddress) {
        return Paragraph.of(
                book,
                statements,
                Map.of(
                        "customer",
                        customer,
                        "service-address",
                        serviceAddress,
                        "reason",
                        reason,
                        "arrears",
                        arrears.display(),
                        "pay-by",
                        Paragraph.spell(given.payBy()),
                        "not-before",
                        Paragraph.spell(given.payBy().plusDays(1))));
    }

    /** The same wording for other subjects, dates or arrears. */
    public Notice naming(GivenNotice other, Money amount) {
        return new Notice(other, label, to, reason, amount, fee, languages, statements, clause);
    }
}
