package org.ratebook.office.billing.rules;

import java.util.Map;
import org.ratebook.engine.billing.Fees;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.terms.Fee;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.MoveIn;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.ServiceListener;
import org.ratebook.office.accounts.pages.MoveInQuestions;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.platform.Words;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;

/** Charges the book's fee for starting a service, on the day of the move. It appears on the opening bill. */
@Component
record EstablishmentFees(TariffLibrary library, Ledger ledger) implements ServiceListener, MoveInQuestions {

    @Override
    public Map<String, Input> questions(Book book) {
        return Fees.questions(book, Fee.Occasion.ESTABLISHMENT);
    }

    @Override
    public void started(Account account, ServiceDetails service, MoveIn move) {
        RuleContext context = library.edition(move.book())
                .context(Words.of(account.accountClass()), move.date())
                .withInputs(move.inputs())
                .withInputs(move.feeInputs());
        for (Assessment fee : Fees.on(context, Fee.Occasion.ESTABLISHMENT)) {
            String key = "establishment:" + service.id() + ":" + fee.id();
            ledger.fee(account.id(), service.id(), move.date(), fee.amount(), fee.label(), fee.clause(), key);
        }
    }
}
