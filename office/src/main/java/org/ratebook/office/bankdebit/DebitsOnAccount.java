package org.ratebook.office.bankdebit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.ratebook.formats.nacha.BankingDays;
import org.ratebook.formats.nacha.DebitFile;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.AccountEvent;
import org.ratebook.office.accounts.AccountExtension;
import org.ratebook.office.accounts.AccountFact;
import org.ratebook.office.accounts.AccountLinks;
import org.ratebook.office.accounts.AccountTab;
import org.ratebook.office.billing.BillDraft;
import org.ratebook.office.billing.BillListener;
import org.ratebook.office.billing.BillNote;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.platform.web.Tone;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Bank debit on the account's page and on its bills. */
@Component
@Order(60)
class DebitsOnAccount implements AccountExtension, BillListener {
    static final String TAB = "bank-debit";

    private final JdbcClient jdbc;
    private final Authorizations authorizations;

    DebitsOnAccount(JdbcClient jdbc, Authorizations authorizations) {
        this.jdbc = jdbc;
        this.authorizations = authorizations;
    }

    @Override
    public List<AccountTab> tabs(Account account) {
        return List.of(AccountTab.underMore("Bank debit", TAB));
    }

    @Override
    public List<AccountFact> facts(Account account, LocalDate today) {
        return authorizations.inForce(account.id()).stream()
                .map(current ->
                        new AccountFact(current.masked(), "Bank debit", Tone.PLAIN, AccountLinks.to(account, TAB)))
                .toList();
    }

    @Override
    public List<AccountEvent> events(Account account, int limit) {
        List<AccountEvent> events = new ArrayList<>();
        String href = AccountLinks.to(account, TAB);
        for (Authorization given : authorizations.of(account.id())) {
            if (given.endedOn() != null) {
                events.add(new AccountEvent(
                        given.endedOn(), "Bank debit ended", Objects.toString(given.endReason(), ""), null, href));
            }
            events.add(new AccountEvent(given.givenOn(), "Bank debit set up", given.masked(), null, href));
        }
        return events;
    }

    /** The bill is the customer's notice of the debit. */
    @Override
    public List<BillNote> issuing(List<BillDraft> bills) {
        Map<Long, Authorization> byAccount = jdbc
                .sql("select * from debit_authorization where ended_on is null and account_id = any(?)")
                .param(bills.stream().mapToLong(bill -> bill.account().id()).toArray())
                .query(Authorization.class)
                .list()
                .stream()
                .collect(Collectors.toMap(Authorization::accountId, given -> given));
        List<BillNote> notes = new ArrayList<>();
        for (BillDraft bill : bills) {
            Authorization given = byAccount.get(bill.account().id());
            if (given != null && bill.total().signum() > 0) {
                notes.add(new BillNote(bill.id(), "Bank debit", notice(bill, given), null));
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
