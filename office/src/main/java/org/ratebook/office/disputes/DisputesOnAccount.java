package org.ratebook.office.disputes;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.AccountEvent;
import org.ratebook.office.accounts.AccountExtension;
import org.ratebook.office.accounts.AccountFact;
import org.ratebook.office.accounts.AccountLinks;
import org.ratebook.office.accounts.AccountTab;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.platform.web.Tone;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Disputes in the account's header, tabs and timeline. */
@Component
@Order(60)
class DisputesOnAccount implements AccountExtension {
    private static final int MOST_IN_HEADER = 20;

    private final DisputeFiles files;

    DisputesOnAccount(DisputeFiles files) {
        this.files = files;
    }

    @Override
    public List<AccountFact> facts(Account account, LocalDate today) {
        return files.ofAccount(account.id(), Paging.first(MOST_IN_HEADER)).items().stream()
                .filter(dispute -> dispute.stageOn(today) != Stage.CLOSED)
                .map(Dispute::billed)
                .reduce(Money::plus)
                .map(sum -> new AccountFact(
                        "In dispute", Show.money(sum), Tone.WARNING, AccountLinks.to(account, "disputes")))
                .stream()
                .toList();
    }

    @Override
    public List<AccountTab> tabs(Account account) {
        return List.of(AccountTab.underMore("Disputes", "disputes"));
    }

    @Override
    public List<AccountEvent> events(Account account, int limit) {
        List<AccountEvent> events = new ArrayList<>();
        for (Dispute dispute :
                files.ofAccount(account.id(), Paging.first(limit)).items()) {
            files.rounds(dispute.id()).forEach(round -> addEvents(dispute, round, events));
        }
        Collections.reverse(events);
        return events;
    }

    private static void addEvents(Dispute dispute, Round round, List<AccountEvent> events) {
        BiConsumer<LocalDate, String> add = (on, title) -> events.add(new AccountEvent(
                on, title, dispute.subject() + " · " + round.clause(), null, "/disputes/" + dispute.id()));
        add.accept(round.askedOn(), "Dispute taken to " + round.reviewer());
        if (round.heardOn() != null) {
            add.accept(round.heardOn(), "Dispute heard by " + round.reviewer());
        }
        if (round.answeredOn() != null) {
            add.accept(
                    round.answeredOn(),
                    "Dispute answered: the charge " + (round.credit().isZero() ? "stands" : "is lowered"));
        }
        if (round.endsOn() != null && round.ending() != null && round.ending() != Round.Ending.APPEALED) {
            add.accept(
                    round.endsOn(),
                    "Dispute closed: " + Words.label(round.ending()).toLowerCase(Locale.ROOT));
        }
    }
}
