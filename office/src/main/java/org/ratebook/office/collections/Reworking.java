package org.ratebook.office.collections;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.collections.LateCharges;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.BillDraft;
import org.ratebook.office.billing.BillListener;
import org.ratebook.office.billing.BillNote;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.library.Catalog;
import org.ratebook.office.library.Edition;
import org.ratebook.office.library.Library;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentListener;
import org.ratebook.office.platform.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Keeps late charges right between closes: it puts interest on bills as they are issued, and takes back charges and
 * notices at once when a payment turns out to have been on time. New notices wait for close of day.
 */
@Component
@Order(100) // Interest posts before a deposit or a plan reads the balance.
class Reworking implements BillListener, PaymentListener {

    private static final Logger LOG = LoggerFactory.getLogger(Reworking.class);

    private final JdbcClient jdbc;
    private final Library library;
    private final Ledger ledger;
    private final Balances balances;
    private final BusinessDays days;
    private final Watch watch;
    private final Dossiers dossiers;
    private final DailyInterest interest;
    private final LateCharging lateCharging;
    private final Noticing noticing;

    Reworking(
            JdbcClient jdbc,
            Library library,
            Ledger ledger,
            Balances balances,
            BusinessDays days,
            Watch watch,
            Dossiers dossiers,
            DailyInterest interest,
            LateCharging lateCharging,
            Noticing noticing) {
        this.jdbc = jdbc;
        this.library = library;
        this.ledger = ledger;
        this.balances = balances;
        this.days = days;
        this.watch = watch;
        this.dossiers = dossiers;
        this.interest = interest;
        this.lateCharging = lateCharging;
        this.noticing = noticing;
    }

    @Override
    public List<BillNote> issuing(List<BillDraft> bills) {
        Catalog catalog = library.catalog();
        Map<Long, DailyInterest.Carrier> carriers = new LinkedHashMap<>();
        for (BillDraft bill : bills) {
            Edition edition = catalog.edition(bill.parts().get(0).book());
            if (LateCharges.postWithBills(edition.book())) {
                Account account = bill.account();
                carriers.putIfAbsent(
                        account.id(),
                        new DailyInterest.Carrier(
                                account.id(),
                                edition.inquiry(Words.of(account.accountClass()), bill.presented()),
                                bill.due()));
            }
        }
        if (!carriers.isEmpty()) {
            LocalDate day = bills.get(0).presented();
            ledger.lock(carriers.keySet());
            List<Charges.Draft> owed = interest.with(List.copyOf(carriers.values()), day, days.knownOn(day));
            if (!owed.isEmpty()) {
                watch.know(owed.stream().mapToLong(Charges.Draft::accountId).toArray());
                lateCharging.add(owed, day);
            }
        }
        return List.of();
    }

    @Override
    public void cancelled(Bill bill, LocalDate on) {
        rework(new long[] {bill.accountId()}, new LocalDate[] {bill.presented()}, on);
    }

    @Override
    public void posted(List<Payment> payments) {
        rework(
                payments.stream().mapToLong(Payment::accountId).toArray(),
                payments.stream().map(Payment::date).toArray(LocalDate[]::new),
                LocalDate.EPOCH);
    }

    /** Goes over each day, from the one given for an account, on which it was charged or given notice. */
    private void rework(long[] accountIds, LocalDate[] from, LocalDate known) {
        List<Watch.Round> rounds = jdbc.sql("""
                select day, array_agg(distinct account_id) as accounts
                from unnest(:ids::bigint[], :from::date[]) as changed (account_id, since)
                cross join lateral (
                    select day from assessed_charge c where c.account_id = changed.account_id and day >= since and late and not replaced
                    union
                    select day from notice n where n.account_id = changed.account_id and day >= since and withdrawn_for is null) acted
                group by day order by day""")
                .param("ids", accountIds)
                .param("from", from)
                .query(Watch.Round.class)
                .list();
        if (rounds.isEmpty()) {
            return;
        }
        Catalog catalog = library.catalog();
        for (Watch.Round round : rounds) {
            LocalDate day = round.day();
            LocalDate knownOn = days.knownOn(known.isAfter(day) ? known : day);
            try {
                List<Dossier> files = dossiers.on(Ids.of(round.accounts()), day, catalog);
                noticing.withdrawPaid(files, day);
                lateCharging.settle(
                        files,
                        balances.unpaid(round.accounts(), day.minusDays(1), knownOn),
                        day,
                        knownOn,
                        new Counts());
            } catch (Refusal refusal) {
                // The payment stands. The next close goes over the same days, and sets the account aside if it must.
                LOG.warn("Late charges of {} wait for close of day: {}", day, refusal.getMessage());
            }
        }
    }
}
