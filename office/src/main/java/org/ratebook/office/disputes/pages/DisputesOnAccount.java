package org.ratebook.office.disputes.pages;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.TimelineEntry;
import org.ratebook.office.accounts.pages.AccountExtension;
import org.ratebook.office.accounts.pages.AccountLinks;
import org.ratebook.office.accounts.pages.AccountTab;
import org.ratebook.office.accounts.pages.HeaderFigure;
import org.ratebook.office.disputes.Dispute;
import org.ratebook.office.disputes.DisputeRound;
import org.ratebook.office.disputes.DisputeStage;
import org.ratebook.office.disputes.sql.DisputeStore;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.platform.web.Tone;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Disputes in the account's header, tabs and timeline. */
@Component
@Order(60)
record DisputesOnAccount(DisputeStore store) implements AccountExtension {
    private static final int MOST_IN_HEADER = 20;

    @Override
    public List<HeaderFigure> figures(Account account, LocalDate today) {
        return store.ofAccount(account.id(), Paging.first(MOST_IN_HEADER)).items().stream()
                .filter(dispute -> dispute.stageOn(today) != DisputeStage.CLOSED)
                .map(Dispute::billed)
                .reduce(Money::plus)
                .map(sum -> new HeaderFigure(
                        "In dispute", Show.money(sum), Tone.WARNING, AccountLinks.to(account, "disputes")))
                .stream()
                .toList();
    }

    @Override
    public List<AccountTab> tabs(Account account) {
        return List.of(AccountTab.underMore("Disputes", "disputes"));
    }

    @Override
    public List<TimelineEntry> events(Account account, int limit) {
        List<TimelineEntry> events = new ArrayList<>();
        for (Dispute dispute :
                store.ofAccount(account.id(), Paging.first(limit)).items()) {
            store.rounds(dispute.id()).forEach(round -> addEvents(dispute, round, events));
        }
        Collections.reverse(events);
        return events;
    }

    private static void addEvents(Dispute dispute, DisputeRound round, List<TimelineEntry> events) {
        BiConsumer<LocalDate, String> add = (on, title) -> events.add(new TimelineEntry(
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
        if (round.endsOn() != null && round.ending() != null && round.ending() != DisputeRound.Ending.APPEALED) {
            add.accept(
                    round.endsOn(),
                    "Dispute closed: " + Words.label(round.ending()).toLowerCase(Locale.ROOT));
        }
    }
}
