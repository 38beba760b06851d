package org.ratebook.office.deposits;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.credit.CreditRecord;
import org.ratebook.engine.credit.DepositDemandRules;
import org.ratebook.engine.credit.DepositRules;
import org.ratebook.engine.credit.RequestedDeposit;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.deposits.files.DepositPdfs;
import org.ratebook.office.deposits.rules.DepositContexts;
import org.ratebook.office.deposits.rules.DepositContexts.Customer;
import org.ratebook.office.deposits.sql.DepositStore;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.tariffs.TariffCatalog;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Asks a customer for a new deposit when their record calls for one. A deposit that the tariff requires is due at once;
 * one that it only allows, or whose amount needs an estimate, is proposed to staff.
 */
@Service
public class DepositDemands {
    private final DepositStore store;
    private final DepositContexts sizing;
    private final DepositPdfs pdfs;
    private final CreditRecords records;
    private final Services services;
    private final Accounts accounts;
    private final Ledger ledger;
    private final TariffLibrary library;

    DepositDemands(
            DepositStore store,
            DepositContexts sizing,
            DepositPdfs pdfs,
            CreditRecords records,
            Services services,
            Accounts accounts,
            Ledger ledger,
            TariffLibrary library) {
        this.store = store;
        this.sizing = sizing;
        this.pdfs = pdfs;
        this.records = records;
        this.services = services;
        this.accounts = accounts;
        this.ledger = ledger;
        this.library = library;
    }

    public record Asking(Map<String, String> inputs, boolean onNextBill) {}

    /**
     * Reviews one account immediately, for example after energy diversion is put on its credit record.
     *
     * @param figures inputs that an amount may need, such as the loss; those that a book lacks are ignored
     * @return how many deposits were called for or withdrawn
     */
    @Transactional
    public int consider(long accountId, LocalDate day, Map<String, String> figures) {
        return consider(List.of(accountId), day, figures);
    }

    /** Reviews many accounts in the caller's transaction, with a few statements for each kind of demand. */
    public int consider(List<Long> accountIds, LocalDate day, Map<String, String> figures) {
        ledger.lock(accountIds);
        long[] ids = accountIds.stream().mapToLong(Long::longValue).toArray();
        TariffCatalog catalog = library.catalog();
        Map<Long, List<ServiceDetails>> served = services.ofAccounts(ids);
        Map<String, List<Customer>> byBook = new TreeMap<>();
        new TreeMap<>(accounts.byId(ids)).forEach((id, account) -> {
            List<ServiceDetails> own = served.getOrDefault(id, List.of());
            own.stream()
                    .filter(details -> details.service().activeOn(day))
                    .map(details -> details.service().book())
                    .distinct()
                    .forEach(book -> byBook.computeIfAbsent(book, first -> new ArrayList<>())
                            .add(new Customer(
                                    id,
                                    RuleContexts.about(catalog.edition(book), account.accountClass(), own, day),
                                    own)));
        });
        Map<Long, CreditRecord> marked = records.of(ids, day);
        return byBook.values().stream()
                .mapToInt(customers ->
                        applyDemands(customers, id -> marked.getOrDefault(id, CreditRecord.CLEAN), figures))
                .sum();
    }

    /** Asks for a proposed deposit, sized by today's bills and by any estimates that staff give. */
    @Transactional
    public Deposit ask(long id, Map<String, String> estimates, boolean onNextBill, LocalDate day) {
        Deposit deposit = store.lock(id);
        deposit.require(deposit.state() == DepositState.PROPOSED, "asked for");
        RuleContext context = DepositContexts.answered(sizing.about(deposit, day), estimates);
        DepositRules.TriggeredDemand call = DepositRules.call(
                        context, records.of(deposit.accountId(), day), deposit.demand(), deposit.marksAfter())
                .orElseThrow(() -> new Refusal("The customer's record no longer calls for this deposit.", "Waive it."));
        Assessment asked = DepositRules.amount(
                context,
                call,
                DepositDemandRules.covered(Deposit.asAsked(store.of(deposit.accountId())), context.book()));
        store.size(deposit, asked, day);
        accounts.log(deposit.accountId(), "Asked for deposit " + id + " of " + asked.amount());
        if (asked.amount().isZero()) {
            return store.end(deposit, DepositState.COVERED, day);
        }
        return pdfs.giveNotice(
                store.markDue(deposit, onNextBill || call.demand().addedToBill(), day), day);
    }

    /** Withdraws a deposit that is not yet given, if the marks that called for it are no longer on the record. */
    public boolean withdrawIfUnfounded(Deposit deposit, RuleContext context, CreditRecord record) {
        if (!DepositDemandRules.isNoLongerRequired(deposit.asAsked(), context, record)) {
            return false;
        }
        withdraw(deposit, context.on());
        return true;
    }

    public void withdraw(Deposit deposit, LocalDate day) {
        store.credit(
                deposit, deposit.held(), day, "Deposit withdrawn: the record no longer calls for it", deposit.clause());
        store.end(deposit, DepositState.WITHDRAWN, day);
    }

    private record Triggered(Customer customer, DepositRules.TriggeredDemand call, List<RequestedDeposit> deposits) {
        DepositStore.NewDeposit draft(RuleContext sized) {
            DepositDemandRules.NewDeposit opening = DepositDemandRules.open(sized, call, deposits);
            return new DepositStore.NewDeposit(
                    customer.accountId(),
                    sized.book().id(),
                    "demand:" + customer.accountId() + ":" + deposits.size(),
                    call.id(),
                    opening.marksAfter(),
                    call.demand().addedToBill(),
                    opening.asked(),
                    switch (opening.stage()) {
                        case PROPOSED -> DepositState.PROPOSED;
                        case DUE -> DepositState.DUE;
                        default -> DepositState.COVERED;
                    });
        }
    }

    /**
     * Withdraws and opens deposits for customers of one book. Each demand counts the deposits that earlier demands
     * opened.
     */
    private int applyDemands(
            List<Customer> customers, LongFunction<CreditRecord> recordOf, Map<String, String> figures) {
        Book book = customers.get(0).context().book();
        long[] ids = customers.stream().mapToLong(Customer::accountId).toArray();
        int done = 0;
        Map<Long, List<Deposit>> deposits = store.byAccount(ids);
        for (Customer customer : customers) {
            for (Deposit deposit : deposits.getOrDefault(customer.accountId(), List.of())) {
                if (deposit.book().equals(book.id())
                        && withdrawIfUnfounded(deposit, customer.context(), recordOf.apply(customer.accountId()))) {
                    done++;
                }
            }
        }
        for (String id : DepositDemandRules.demandsOf(book).keySet()) {
            deposits = done == 0 ? deposits : store.byAccount(ids);
            List<Triggered> triggered = new ArrayList<>();
            for (Customer customer : customers) {
                List<RequestedDeposit> own = Deposit.asAsked(deposits.getOrDefault(customer.accountId(), List.of()));
                DepositDemandRules.newCall(customer.context(), recordOf.apply(customer.accountId()), own, id)
                        .ifPresent(call -> triggered.add(new Triggered(customer, call, own)));
            }
            if (!triggered.isEmpty()) {
                open(triggered, figures);
                done += triggered.size();
            }
        }
        return done;
    }

    private void open(List<Triggered> triggered, Map<String, String> figures) {
        List<RuleContext> sized =
                sizing.about(triggered.stream().map(Triggered::customer).toList());
        LocalDate day = sized.get(0).on();
        Map<String, String> known = new HashMap<>(figures);
        known.keySet().retainAll(sized.get(0).book().inputs().keySet());
        Map<DepositState, List<Deposit>> opened = store
                .addAll(
                        IntStream.range(0, triggered.size())
                                .mapToObj(
                                        i -> triggered.get(i).draft(sized.get(i).withInputs(known)))
                                .toList(),
                        day)
                .stream()
                .collect(Collectors.groupingBy(Deposit::state));
        pdfs.giveNotice(opened.getOrDefault(DepositState.DUE, List.of()), day);
        store.noteAll(
                opened.getOrDefault(DepositState.PROPOSED, List.of()),
                day,
                deposit -> "Proposed to staff: " + deposit.label() + " (" + deposit.clause() + ")");
    }
}
