package org.ratebook.office.autopay;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.nacha.BankAccount;
import org.ratebook.formats.nacha.BankingDays;
import org.ratebook.formats.nacha.DebitFile;
import org.ratebook.office.autopay.rules.BankKeys;
import org.ratebook.office.autopay.rules.BankNumberCipher;
import org.ratebook.office.autopay.sql.AuthorizationStore;
import org.ratebook.office.autopay.sql.DebitStore;
import org.ratebook.office.autopay.sql.DebitStore.Numbered;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.payments.PaymentSource;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.database.Locks;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Writes a debit file and posts its payments, in one transaction, so that neither exists without the other. */
@Service
public class DebitWriter {
    private static final int LAST_SEQUENCE = 9_999_999;
    private static final int MOST_DEBITS = 100_000;
    private static final int MOST_DAYS_AHEAD = 14;
    private static final String MODIFIERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

    private final DebitStore store;
    private final Locks locks;
    private final Ledger ledger;
    private final Payments payments;
    private final DueDebits due;
    private final DebitFiles files;
    private final AutopaySettings settings;
    private final BankKeys keys;
    private final OfficeClock clock;

    private final AuthorizationStore authorizations;

    /** A null date means the next banking day. */
    public record DebitRequest(@Nullable LocalDate effective) {}

    DebitWriter(
            DebitStore store,
            Locks locks,
            Ledger ledger,
            Payments payments,
            DueDebits due,
            DebitFiles files,
            AutopaySettings settings,
            BankKeys keys,
            OfficeClock clock,
            AuthorizationStore authorizations) {
        this.store = store;
        this.locks = locks;
        this.ledger = ledger;
        this.payments = payments;
        this.due = due;
        this.files = files;
        this.settings = settings;
        this.keys = keys;
        this.clock = clock;
        this.authorizations = authorizations;
    }

    /**
     * Debits the bills that fall due before the banking day after the effective date. A bill that cannot be debited is
     * left out, and does not stop the others.
     *
     * @param effective null for the next banking day
     */
    @Transactional
    public DebitRun write(LocalDate on, @Nullable LocalDate effective) {
        LocalDate day = effectiveDay(on, effective);
        DebitFile.Originator originator = settings.originator();
        locks.hold("debit-file");
        BankNumberCipher cipher = keys.cipher();
        List<String> leftOut = new ArrayList<>();
        List<Numbered> debits = number(dueUnderLock(day), originator, cipher, leftOut);
        if (debits.isEmpty()) {
            return new DebitRun(null, leftOut);
        }
        LocalDateTime created = on.atTime(LocalTime.ofInstant(clock.now(), clock.zone()));
        WrittenDebitFile file = files.add(
                new DebitFile(
                        originator,
                        created,
                        modifier(on),
                        day,
                        debits.stream().map(Numbered::entry).toList()),
                cipher);
        post(debits, file);
        return new DebitRun(file, leftOut);
    }

    private static LocalDate effectiveDay(LocalDate on, @Nullable LocalDate asked) {
        if (asked == null) {
            return BankingDays.after(on);
        }
        if (!asked.isAfter(on) || asked.isAfter(on.plusDays(MOST_DAYS_AHEAD)) || !BankingDays.includes(asked)) {
            throw new Refusal(new Problem(
                    "effective",
                    "The bank cannot debit on " + asked + ".",
                    "Choose a banking day from " + BankingDays.after(on) + " to " + on.plusDays(MOST_DAYS_AHEAD)
                            + "."));
        }
        return asked;
    }

    /** Amounts are read again once the accounts are locked, since a customer may have paid or ended autopay. */
    private List<DueDebit> dueUnderLock(LocalDate effective) {
        Set<Long> accounts =
                due.all(effective).stream().map(DueDebit::accountId).collect(Collectors.toSet());
        ledger.lock(accounts);
        return due.all(effective).stream()
                .filter(bill -> accounts.contains(bill.accountId()))
                .toList();
    }

    private List<Numbered> number(
            List<DueDebit> bills, DebitFile.Originator originator, BankNumberCipher cipher, List<String> leftOut) {
        Map<Long, byte[]> sealed = authorizations.sealedNumbers(
                bills.stream().mapToLong(DueDebit::authorizationId).toArray());
        Map<DueDebit, BankAccount> ready = new LinkedHashMap<>();
        for (DueDebit bill : bills) {
            String which = "Bill " + bill.billId() + " of account " + bill.account() + " is left out. ";
            if (bill.obstacle() != null) {
                leftOut.add(which + bill.obstacle());
            } else if (ready.size() == MOST_DEBITS) {
                leftOut.add("The file is full. Write another for the remaining bills.");
                break;
            } else {
                try {
                    ready.put(
                            bill,
                            cipher.open(Objects.requireNonNull(sealed.get(bill.authorizationId())), bill.accountId()));
                } catch (Refusal refusal) {
                    leftOut.add(which + refusal.getMessage());
                }
            }
        }
        Iterator<Long> ids = freeIds(originator, ready.size()).iterator();
        List<Numbered> debits = new ArrayList<>();
        ready.forEach((bill, numbers) -> {
            long id = ids.next();
            debits.add(new Numbered(
                    id,
                    reference(originator, id),
                    bill,
                    new DebitFile.Debit(
                            trace(originator, id),
                            bill.entryClass(),
                            numbers,
                            bill.amount(),
                            bill.account(),
                            bill.holder())));
        });
        return debits;
    }

    /** Skips trace numbers that a former system used at the same bank, as its payments or returns show. */
    private List<Long> freeIds(DebitFile.Originator originator, int count) {
        List<Long> free = new ArrayList<>();
        long next = store.nextId();
        for (; free.size() < count; next += count) {
            List<Long> ids = LongStream.range(next, next + count).boxed().toList();
            Set<String> used = store.referencesInUse(
                    ids.stream().map(id -> reference(originator, id)).toArray(String[]::new));
            ids.stream().filter(id -> !used.contains(reference(originator, id))).forEach(free::add);
        }
        return free;
    }

    private static String trace(DebitFile.Originator originator, long id) {
        return originator.trace((id - 1) % LAST_SEQUENCE + 1);
    }

    /** A payment's reference is its trace number, with a count of the wraps once trace numbers have wrapped around. */
    private static String reference(DebitFile.Originator originator, long id) {
        return trace(originator, id) + (id <= LAST_SEQUENCE ? "" : "-" + (id - 1) / LAST_SEQUENCE);
    }

    private char modifier(LocalDate on) {
        int earlier = store.countFilesWritten(on);
        if (earlier >= MODIFIERS.length()) {
            throw new Refusal(
                    "A bank takes at most " + MODIFIERS.length() + " files a day.", "Write the next one tomorrow.");
        }
        return MODIFIERS.charAt(earlier);
    }

    private void post(List<Numbered> debits, WrittenDebitFile file) {
        Map<String, Long> paymentIds = payments
                .takeAll(debits.stream()
                        .map(debit -> NewPayment.of(
                                        debit.reference(),
                                        debit.bill().accountId(),
                                        file.effective(),
                                        debit.bill().amount(),
                                        PaymentMethod.ACH)
                                .from(PaymentSource.of(
                                        PaymentSource.Source.OFFICE,
                                        debit.bill().masked()))
                                .to(NewPayment.Purpose.pay(debit.bill().entryId())))
                        .toList())
                .stream()
                .collect(Collectors.toMap(Payment::reference, Payment::id));
        store.addDebits(file.id(), debits, paymentIds);
    }
}
