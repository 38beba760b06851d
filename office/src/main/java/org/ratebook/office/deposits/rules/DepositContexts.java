package org.ratebook.office.deposits.rules;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.credit.DepositRules;
import org.ratebook.engine.credit.DepositRules.PastBill;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.terms.BillingTerms.Frequency;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.deposits.Deposit;
import org.ratebook.office.deposits.sql.CreditStore;
import org.ratebook.office.deposits.sql.DepositStore;
import org.ratebook.office.deposits.sql.DepositStore.BillsOf;
import org.springframework.stereotype.Component;

/** Builds the {@link RuleContext} for a book's deposit rules, with the figures that past bills give. */
@Component
public record DepositContexts(DepositStore store, CreditStore credit, RuleContexts contexts, Services services) {
    public static final String AVERAGE_BILL = "average-bill";

    public RuleContext about(Deposit deposit, LocalDate day) {
        return about(deposit.accountId(), deposit.book(), day);
    }

    /** For a customer with no bills yet, uses the average bill that was estimated at the credit check. */
    public RuleContext asExpected(Deposit deposit, LocalDate day) {
        RuleContext context = about(deposit, day);
        if (ofAccount(context, deposit.accountId()).containsKey(AVERAGE_BILL)) {
            return context;
        }
        return credit.expectedBill(deposit)
                .map(bill -> context.withInputs(Map.of(AVERAGE_BILL, bill)))
                .orElse(context);
    }

    /** Uses the service's inputs and the customer's bills, or else the bills of earlier occupants. */
    public RuleContext about(long accountId, String book, LocalDate day) {
        Customer customer =
                new Customer(accountId, contexts.about(accountId, book, day), services.ofAccount(accountId));
        return about(List.of(customer)).get(0);
    }

    /** An account with its services, and its context before any figures from bills are added. */
    public record Customer(long accountId, RuleContext context, List<ServiceDetails> services) {
        Optional<ServiceDetails> leadService() {
            return RuleContexts.leadService(services, context.book().id(), context.on());
        }
    }

    /** The contexts of several customers of one book on one day, in the same order, from two queries. */
    public List<RuleContext> about(List<Customer> customers) {
        RuleContext any = customers.get(0).context();
        Map<Long, List<PastBill>> own =
                store.pastBills(any, BillsOf.ACCOUNT, customers.stream().mapToLong(Customer::accountId));
        Map<Long, List<PastBill>> atPremises = store.pastBills(
                any,
                BillsOf.PREMISES,
                customers.stream()
                        .flatMap(customer -> customer.leadService().stream())
                        .mapToLong(details -> details.service().premisesId()));
        return customers.stream()
                .map(customer -> withBills(customer, own, atPremises))
                .toList();
    }

    private static RuleContext withBills(
            Customer customer, Map<Long, List<PastBill>> own, Map<Long, List<PastBill>> atPremises) {
        RuleContext context = customer.context();
        LocalDate day = context.on();
        Optional<ServiceDetails> service = customer.leadService();
        if (service.isPresent()) {
            context = context.withInputs(
                    inputsFrom(context, atPremises, service.get().service().premisesId()));
        }
        context = context.withInputs(inputsFrom(context, own, customer.accountId()));
        boolean twoMonths = service.filter(details -> details.termsOn(day).frequency() == Frequency.EVERY_OTHER_MONTH)
                .isPresent();
        return twoMonths ? answered(context, ofTwoMonthBills(context)) : context;
    }

    /** Books size a deposit by the highest monthly bill, which is half of a bill for two months. */
    private static Map<String, String> ofTwoMonthBills(RuleContext context) {
        Map<String, String> inputs = new HashMap<>(Map.of("months-per-bill", "2"));
        Optional.ofNullable(context.inputs().get("highest-bill"))
                .map(bill -> Money.of(bill).exact().dividedBy(Exact.of(2)).toMoney())
                .ifPresent(half -> inputs.put("highest-bill", half.toString()));
        return inputs;
    }

    public Optional<ServiceDetails> leadService(long accountId, String book, LocalDate day) {
        return RuleContexts.leadService(services.ofAccount(accountId), book, day);
    }

    public Map<String, String> atPremises(RuleContext context, long premisesId) {
        return inputsFrom(context, store.pastBills(context, BillsOf.PREMISES, LongStream.of(premisesId)), premisesId);
    }

    public Map<String, String> ofAccount(RuleContext context, long accountId) {
        return inputsFrom(context, store.pastBills(context, BillsOf.ACCOUNT, LongStream.of(accountId)), accountId);
    }

    /** Adds a form's answers. A blank field is ignored, and an invalid answer is refused against its field. */
    public static RuleContext answered(RuleContext context, Map<String, String> answers) {
        Map<String, String> given = new HashMap<>();
        List<Problem> problems = new ArrayList<>();
        answers.forEach((name, text) -> {
            Input input = context.book().inputs().get(name);
            if (!text.isBlank()) {
                given.put(name, text);
            }
            try {
                if (input != null && !text.isBlank()) {
                    input.read(text);
                }
            } catch (Refusal refusal) {
                problems.addAll(refusal.placed("inputs." + name).problems());
            }
        });
        Refusal.ifAny(problems);
        return context.withInputs(given);
    }

    private static Map<String, String> inputsFrom(RuleContext context, Map<Long, List<PastBill>> bills, long id) {
        return context.terms().deposits() == null
                ? Map.of()
                : DepositRules.inputsFrom(context, bills.getOrDefault(id, List.of()));
    }
}
