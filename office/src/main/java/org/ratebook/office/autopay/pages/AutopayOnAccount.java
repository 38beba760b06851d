package org.ratebook.office.autopay.pages;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ratebook.formats.nacha.BankingDays;
import org.ratebook.formats.nacha.DebitFile;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.TimelineEntry;
import org.ratebook.office.accounts.pages.AccountExtension;
import org.ratebook.office.accounts.pages.AccountLinks;
import org.ratebook.office.accounts.pages.AccountTab;
import org.ratebook.office.accounts.pages.HeaderFigure;
import org.ratebook.office.autopay.Authorization;
import org.ratebook.office.autopay.Authorizations;
import org.ratebook.office.autopay.rules.DebitDays;
import org.ratebook.office.autopay.sql.AuthorizationStore;
import org.ratebook.office.billing.BillDraft;
import org.ratebook.office.billing.BillListener;
import org.ratebook.office.billing.BillNote;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.platform.web.Tone;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Autopay on the account's page and on its bills. */
@Component
@Order(60)
record AutopayOnAccount(AuthorizationStore store, Authorizations authorizations)
        implements AccountExtension, BillListener {
    static final String TAB = "bank-debit";

    @Override
    public List<AccountTab> tabs(Account account) {
        return List.of(AccountTab.underMore("Autopay", TAB));
    }

    @Override
    public List<HeaderFigure> figures(Account account, LocalDate today) {
        return authorizations.inForce(account.id()).stream()
                .map(current ->
                        new HeaderFigure(current.masked(), "Autopay", Tone.PLAIN, AccountLinks.to(account, TAB)))
                .toList();
    }

    @Override
    public List<TimelineEntry> events(Account account, int limit) {
        List<TimelineEntry> events = new ArrayList<>();
        String href = AccountLinks.to(account, TAB);
        for (Authorization given : store.of(account.id())) {
            if (given.endedOn() != null) {
                events.add(new TimelineEntry(
                        given.endedOn(), "Autopay ended", Objects.toString(given.endReason(), ""), null, href));
            }
            events.add(new TimelineEntry(given.givenOn(), "Autopay set up", given.masked(), null, href));
        }
        return events;
    }

    /** The bill is the customer's notice of the debit. */
    @Override
    public List<BillNote> issuing(List<BillDraft> bills) {
        Map<Long, Authorization> byAccount = store.inForce(
                bills.stream().mapToLong(bill -> bill.account().id()).toArray());
        List<BillNote> notes = new ArrayList<>();
        for (BillDraft bill : bills) {
            Authorization given = byAccount.get(bill.account().id());
            if (given != null && bill.total().signum() > 0) {
                notes.add(new BillNote(bill.id(), "Autopay", notice(bill, given), null));
            }
        }
        return notes;
    }

    private static String notice(BillDraft bill, Authorization given) {
        LocalDate day = DebitDays.forDueDate(bill.due());
        LocalDate noticed = BankingDays.after(bill.presented().plusDays(DebitDays.DAYS_OF_NOTICE - 1L));
        return "What this bill asks will be debited from your bank account (" + given.masked() + ") on "
                + Show.date(given.entryClass() == DebitFile.EntryClass.PPD && noticed.isAfter(day) ? noticed : day)
                + ". "
                + (given.most() == null
                        ? "Any past-due amount"
                        : "Any past-due amount, and a bill of over " + Show.money(given.most()) + ",")
                + " must be paid in another way.";
    }
}
