package org.ratebook.office.accounts.pages;

import java.util.Map;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.formula.Input;

/** Asks, on the move-in page, for what a book's fees depend on. The answers arrive in {@code MoveIn.feeInputs()}. */
public interface MoveInQuestions {
    Map<String, Input> questions(Book book);
}
