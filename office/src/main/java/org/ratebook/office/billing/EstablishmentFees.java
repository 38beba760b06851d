package org.ratebook.office.billing;

import java.util.Map;
import org.ratebook.engine.billing.Fees;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.terms.Fee;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.MoveIn;
import org.ratebook.office.accounts.MoveInQuestions;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.ServiceListener;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.library.Library;
import org.ratebook.office.platform.Words;
import org.springframework.stereotype.Component;

/** Charges the book's fee for starting a service, on the day of the move. It appears on the opening bill. */
@Component
class EstablishmentFees implements ServiceListener, MoveInQuestions {
    private final Library library;
    private final Ledger ledger;

    EstablishmentFees(Library library, Ledger ledger) {
        this.library = library;
        this.ledger = ledger;
    }

    @Override
    public Map<String, Input> questions(Book book) {
        return Fees.questions(book, Fee.Occasion.ESTABLISHMENT);
    }

    @Override
    public void started(Account account, ServiceDetails service, MoveIn move) {
        Inquiry inquiry = library.edition(move.book())
                .inquiry(Words.of(account.accountClass()), move.date())
                .withInputs(move.inputs())
                .withInputs(move.feeInputs());
        for (Assessment fee : Fees.on(inquiry, Fee.Occasion.ESTABLISHMENT)) {
            ledger.fee(
                    account.id(),
                    service.id(),
                    move.date(),
                    fee.amount(),
                    fee.label(),
                    fee.clause(),
                    "establishment:" + service.id() + ":" + fee.id());
        }
    }
}
