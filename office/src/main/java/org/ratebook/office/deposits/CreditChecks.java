package org.ratebook.office.deposits;

import static org.ratebook.office.deposits.rules.DepositContexts.AVERAGE_BILL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.credit.CreditRecord;
import org.ratebook.engine.credit.CreditRules;
import org.ratebook.engine.credit.CreditRules.EarlierService;
import org.ratebook.engine.credit.DepositDemandRules;
import org.ratebook.engine.credit.DepositRules;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.decision.Verdict;
import org.ratebook.engine.formula.Input;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.deposits.files.DepositPdfs;
import org.ratebook.office.deposits.rules.DepositContexts;
import org.ratebook.office.deposits.sql.CreditStore;
import org.ratebook.office.deposits.sql.DepositStore;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.Words;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Runs credit checks: whether an applicant may be served, and whether a deposit is required. */
@Service
public class CreditChecks {
    private static final String EARLIER_BILL = "earlier-bill";

    private final CreditStore credit;
    private final TariffLibrary library;
    private final Services services;
    private final Ledger ledger;
    private final CreditRecords records;
    private final RuleContexts contexts;
    private final DepositContexts sizing;
    private final DepositStore store;
    private final DepositPdfs pdfs;
    private final ActingUser user;

    CreditChecks(
            CreditStore credit,
            TariffLibrary library,
            Services services,
            Ledger ledger,
            CreditRecords records,
            RuleContexts contexts,
            DepositContexts sizing,
            DepositStore store,
            DepositPdfs pdfs,
            ActingUser user) {
        this.credit = credit;
        this.library = library;
        this.services = services;
        this.ledger = ledger;
        this.records = records;
        this.contexts = contexts;
        this.sizing = sizing;
        this.store = store;
        this.pdfs = pdfs;
        this.user = user;
    }

    /** A stored credit decision. */
    public record Recorded(
            String book, LocalDate date, boolean established, String clause, List<String> steps, String decidedBy) {}

    /** An account's credit rating, under a book that defines ratings. */
    public record Rating(String book, String rating) {}

    /** The inputs of a credit check: the grounds for refusal, the credit tests and the figures that size a deposit. */
    public Map<String, Input> questions(Book book) {
        Map<String, Input> questions = new LinkedHashMap<>(CreditRules.questions(book));
        if (book.terms().deposits() != null) {
            questions.putAll(DepositRules.questions(book));
        }
        return questions;
    }

    /**
     * Evaluates an applicant without storing anything. An answer overrides the figure derived from past bills, and a
     * missing figure is refused.
     */
    public CreditDecision assess(Applicant applicant, LocalDate day) {
        RuleContext context = library.edition(applicant.book()).context(Words.of(applicant.accountClass()), day);
        Long premises = applicant.premisesId();
        if (premises != null) {
            context = context.withInputs(sizing.atPremises(context, premises));
        }
        Long earlierAccount = applicant.earlierAccountId();
        EarlierService earlier = null;
        CreditRecord record = CreditRecord.CLEAN;
        if (earlierAccount != null) {
            record = records.of(earlierAccount, day);
            earlier = served(earlierAccount, applicant.book(), day).orElse(null);
            LocalDate ended = earlier == null || earlier.to() == null ? day : earlier.to();
            String average = sizing.ofAccount(context.on(ended), earlierAccount).get(AVERAGE_BILL);
            if (average != null && context.book().inputs().containsKey(EARLIER_BILL)) {
                context = context.withInputs(Map.of(EARLIER_BILL, average));
            }
        }
        context = DepositContexts.answered(context, applicant.inputs());
        Verdict mayServe = CreditRules.mayServe(context);
        CreditRules.Decision decision = CreditRules.decide(context, earlier, record);
        boolean asks =
                mayServe.allowed() && !decision.established() && context.terms().deposits() != null;
        return new CreditDecision(
                mayServe,
                decision.established(),
                decision.clause(),
                decision.steps(),
                asks ? DepositRules.first(context) : null);
    }

    /**
     * Stores the decision and requests any deposit that it requires, less deposits already held or due. Refuses an
     * applicant whom the book denies service. Repeating a reference changes nothing.
     */
    @Transactional
    public Optional<Deposit> decide(long accountId, Applicant applicant, String reference, LocalDate day) {
        ledger.lock(List.of(accountId));
        String key = "credit:" + accountId + ":" + reference;
        if (credit.hasDecision(key)) {
            return store.find(key);
        }
        CreditDecision decision = assess(applicant, day);
        decision.mayServe().require();
        String expected = applicant.inputs().getOrDefault(AVERAGE_BILL, "");
        Money expectedBill = expected.isBlank()
                ? null
                : Exact.of(Exact.decimal(expected.strip())).toMoney();
        credit.addDecision(accountId, key, applicant.book(), day, decision, user.name(), expectedBill);
        Assessment whole = decision.deposit();
        if (whole == null) {
            return Optional.empty();
        }
        Money covered =
                DepositDemandRules.covered(Deposit.asAsked(store.of(accountId)), library.book(applicant.book()));
        if (covered.compareTo(whole.amount()) >= 0) {
            return Optional.empty();
        }
        List<String> steps = new ArrayList<>(whole.steps());
        if (covered.signum() > 0) {
            steps.add("Less " + covered.display() + " already held or asked for");
        }
        var asked =
                new Assessment(whole.id(), whole.label(), whole.amount().minus(covered), whole.clause(), false, steps);
        return Optional.of(pdfs.giveNotice(store.addFirst(accountId, applicant.book(), key, asked, day), day));
    }

    List<Rating> ratings(long accountId, LocalDate day) {
        CreditRecord record = records.of(accountId, day);
        return books(accountId).stream()
                .flatMap(book -> served(accountId, book, day)
                        .flatMap(service ->
                                CreditRules.rating(contexts.about(accountId, book, day), service.from(), record))
                        .map(rating -> new Rating(book, rating))
                        .stream())
                .toList();
    }

    /** The books under which an account has had service. */
    public List<String> books(long accountId) {
        return services.ofAccount(accountId).stream()
                .map(details -> details.service().book())
                .distinct()
                .sorted()
                .toList();
    }

    /** The latest unbroken run of service under a book that had begun before a day. */
    private Optional<EarlierService> served(long accountId, String book, LocalDate day) {
        return services.ofAccount(accountId).stream()
                .map(ServiceDetails::service)
                .filter(service ->
                        service.book().equals(book) && service.startsOn().isBefore(day))
                .map(service -> new EarlierService(service.startsOn(), service.stopsOn()))
                .sorted(Comparator.comparing(EarlierService::from))
                .reduce(CreditChecks::joined);
    }

    private static EarlierService joined(EarlierService first, EarlierService next) {
        LocalDate firstEnd = first.to();
        if (firstEnd != null && firstEnd.isBefore(next.from())) {
            return next;
        }
        boolean nextLasts = firstEnd != null && (next.to() == null || next.to().isAfter(firstEnd));
        return new EarlierService(first.from(), nextLasts ? next.to() : firstEnd);
    }
}
