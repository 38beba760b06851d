package org.ratebook.office.accounts;

import java.time.LocalDate;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.office.library.Library;
import org.ratebook.office.platform.Words;
import org.springframework.stereotype.Component;

/** Sets up a question to a book about one account or service, with the utility's values as they stand now. */
@Component
public class Inquiries {
    private final Library library;
    private final Accounts accounts;

    Inquiries(Library library, Accounts accounts) {
        this.library = library;
        this.accounts = accounts;
    }

    public Inquiry about(long accountId, String book, LocalDate on) {
        return library.edition(book).inquiry(Words.of(accounts.get(accountId).accountClass()), on);
    }

    /** With the inputs that the service had on that day. */
    public Inquiry about(ServiceDetails details, LocalDate on) {
        return about(details.service().accountId(), details.service().book(), on)
                .withInputs(details.termsOn(on).inputs());
    }
}
