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
import org.ratebook.office.deposits.sql.DepositStore;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Decides whether an applicant is served, and whether without a deposit. */
@Service
public class CreditChecks {
    private static final String EARLIER_BILL = "earlier-bill";

    private final SqlClient jdbc;
    private final TariffLibrary library;
    private final Services services;
    private final Ledger ledger;
    private final CreditRecords records;
    private final RuleContexts contexts;
    private final DepositContexts sizing;
    private final DepositStore rows;
    private final DepositPdfs forms;
    private final ActingUser user;

    CreditChecks(
            SqlClient jdbc,
            TariffLibrary library,
            Services services,
            Ledger ledger,
            CreditRecords records,
            RuleContexts contexts,
            DepositContexts sizing,
            DepositStore rows,
            DepositPdfs forms,
            ActingUser user) {
        this.jdbc = jdbc;
        this.library = library;
        this.services = services;
        this.ledger = ledger;
        this.records = records;
        this.contexts = contexts;
        this.sizing = sizing;
        this.rows = rows;
        this.forms = forms;
        this.user = user;
    }

    /** A decision as it was recorded. */
    public record Recorded(
            String book, LocalDate date, boolean established, String clause, List<String> steps, String decidedBy) {}

    /** The rating that an account has earned under a book that names ratings. */
    public record Rating(String book, String rating) {}

    /** What to ask: the grounds for refusal, the credit tests and the figures that size a deposit. */
    public Map<String, Input> questions(Book book) {
        Map<String, Input> questions = new LinkedHashMap<>(CreditRules.questions(book));
        if (book.terms().deposits() != null) {
            questions.putAll(DepositRules.questions(book));
        }
        return questions;
    }

    /** Records nothing. An answer replaces the figure that past bills give, and a figure that is lacking is refused. */
    public CreditDecision assess(Applicant applicant, LocalDate day) {
        RuleContext context = library.edition(applicant.book()).context(Words.of(applicant.accountClass()), day);
        Long premises = applicant.premisesId();
        if (premises != null) {
            context = context.withInputs(sizing.atPremises(context, premises));
        }
        Long earlierAccount = applicant.earlierAccountId();
        CreditRules.EarlierService earlier = null;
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
     * Records the decision and asks for any deposit that it calls for, less what the account already has or owes of one.
     * An applicant whom the book turns away is refused. The same reference acts once.
     */
    @Transactional
    public Optional<Deposit> decide(long accountId, Applicant applicant, String reference, LocalDate day) {
        ledger.lock(List.of(accountId));
        String key = "credit:" + accountId + ":" + reference;
        if (jdbc.one(Boolean.class, "select exists (select from credit_decision where reference = ?)", key)) {
            return rows.find(key);
        }
        CreditDecision decision = assess(applicant, day);
        decision.mayServe().require();
        String expected = applicant.inputs().getOrDefault(AVERAGE_BILL, "");
        jdbc.update(
                """
                        insert into credit_decision (account_id, reference, book, date, established, clause, decided_by, steps, expected_bill)
                        values (?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                accountId,
                key,
                applicant.book(),
                day,
                decision.established(),
                decision.clause(),
                user.name(),
                decision.steps().toArray(String[]::new),
                expected.isBlank()
                        ? null
                        : Exact.of(Exact.decimal(expected.strip())).toMoney());
        Assessment whole = decision.deposit();
        if (whole == null) {
            return Optional.empty();
        }
        Money covered = DepositDemandRules.covered(Deposit.asAsked(rows.of(accountId)), library.book(applicant.book()));
        if (covered.compareTo(whole.amount()) >= 0) {
            return Optional.empty();
        }
        List<String> steps = new ArrayList<>(whole.steps());
        if (covered.signum() > 0) {
            steps.add("Less " + covered.display() + " already held or asked for");
        }
        var asked =
                new Assessment(whole.id(), whole.label(), whole.amount().minus(covered), whole.clause(), false, steps);
        return Optional.of(forms.giveNotice(
                rows.add(accountId, applicant.book(), key, DepositStore.Cause.FIRST, asked, DepositState.DUE, day),
                day));
    }

    /** Newest first. */
    public List<Recorded> decisions(long accountId) {
        return jdbc.list(
                Recorded.class, "select * from credit_decision where account_id = ? order by id desc", accountId);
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
    private Optional<CreditRules.EarlierService> served(long accountId, String book, LocalDate day) {
        return services.ofAccount(accountId).stream()
                .map(ServiceDetails::service)
                .filter(service ->
                        service.book().equals(book) && service.startsOn().isBefore(day))
                .map(service -> new CreditRules.EarlierService(service.startsOn(), service.stopsOn()))
                .sorted(Comparator.comparing(CreditRules.EarlierService::from))
                .reduce(CreditChecks::joined);
    }

    private static CreditRules.EarlierService joined(
            CreditRules.EarlierService first, CreditRules.EarlierService next) {
        LocalDate firstEnd = first.to();
        if (firstEnd != null && firstEnd.isBefore(next.from())) {
            return next;
        }
        boolean nextLasts = firstEnd != null && (next.to() == null || next.to().isAfter(firstEnd));
        return new CreditRules.EarlierService(first.from(), nextLasts ? next.to() : firstEnd);
    }
}
