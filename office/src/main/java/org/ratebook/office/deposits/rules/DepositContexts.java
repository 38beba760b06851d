package org.ratebook.office.deposits.rules;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.credit.DepositRules;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.terms.BillingTerms.Frequency;
import org.ratebook.engine.terms.DepositTerms;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.deposits.Deposit;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** Puts a question about a deposit to a book, with the figures that past bills give. */
@Component
public record DepositContexts(SqlClient jdbc, RuleContexts contexts, Services services) {
    public static final String AVERAGE_BILL = "average-bill";

    public RuleContext about(Deposit deposit, LocalDate day) {
        return about(deposit.accountId(), deposit.book(), day);
    }

    /** The same, but a customer who has no bills yet is judged by the average that was expected of them. */
    public RuleContext asExpected(Deposit deposit, LocalDate day) {
        RuleContext context = about(deposit, day);
        if (ofAccount(context, deposit.accountId()).containsKey(AVERAGE_BILL)) {
            return context;
        }
        return jdbc.find(String.class, """
                        select expected_bill::text from credit_decision
                        where account_id = ? and book = ? and expected_bill is not null order by id desc limit 1""", deposit.accountId(), deposit.book())
                .map(bill -> context.withInputs(Map.of(AVERAGE_BILL, bill)))
                .orElse(context);
    }

    /** With the service's own inputs, and the customer's bills; failing those, the bills of those before them. */
    public RuleContext about(long accountId, String book, LocalDate day) {
        Customer customer =
                new Customer(accountId, contexts.about(accountId, book, day), services.ofAccount(accountId));
        return about(List.of(customer)).get(0);
    }

    /** An account, with its services and the question about it that has no figures yet. */
    public record Customer(long accountId, RuleContext context, List<ServiceDetails> services) {
        Optional<ServiceDetails> leadService() {
            return RuleContexts.leadService(services, context.book().id(), context.on());
        }
    }

    /** The same for some customers of one book on one day, in their order, from two queries. */
    public List<RuleContext> about(List<Customer> customers) {
        RuleContext any = customers.get(0).context();
        Map<Long, List<DepositRules.PastBill>> own =
                bills(any, BillsOf.ACCOUNT, customers.stream().mapToLong(Customer::accountId));
        Map<Long, List<DepositRules.PastBill>> atPremises = bills(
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
            Customer customer,
            Map<Long, List<DepositRules.PastBill>> own,
            Map<Long, List<DepositRules.PastBill>> atPremises) {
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
        return inputsFrom(context, bills(context, BillsOf.PREMISES, LongStream.of(premisesId)), premisesId);
    }

    public Map<String, String> ofAccount(RuleContext context, long accountId) {
        return inputsFrom(context, bills(context, BillsOf.ACCOUNT, LongStream.of(accountId)), accountId);
    }

    /** Adds what a form gave. A blank field is no answer, and a wrong one is refused against its field. */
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

    private static Map<String, String> inputsFrom(
            RuleContext context, Map<Long, List<DepositRules.PastBill>> bills, long id) {
        return context.terms().deposits() == null
                ? Map.of()
                : DepositRules.inputsFrom(context, bills.getOrDefault(id, List.of()));
    }

    private enum BillsOf {
        ACCOUNT,
        PREMISES
    }

    /** The bills under the inquiry's book up to its day, by the id of their account or premises. */
    private Map<Long, List<DepositRules.PastBill>> bills(RuleContext context, BillsOf of, LongStream ids) {
        record Row(long id, DepositRules.PastBill bill) {}
        DepositTerms terms = context.terms().deposits();
        return jdbc
                .sql("""
                select asked.id, billed.* from unnest(:ids) asked (id), lateral (
                    select max(p.to_date) - 1 as "on", sum(p.total) as amount
                    from accounts_service s join billing_standing_period p on p.service_id = s.id
                    where s.book = :book and p.presented <= :day and p.to_date > :since
                    """ + (of == BillsOf.ACCOUNT ? "and s.account_id" : "and s.premises_id")
                        + " = asked.id group by p.bill_id) billed")
                .param("ids", ids.distinct().toArray())
                .param("book", context.book().id())
                .param("day", context.on())
                .param(
                        "since",
                        terms == null
                                ? context.on()
                                : context.on().minus(terms.billsOf()).minusMonths(1))
                .query(Row.class)
                .list()
                .stream()
                .collect(Collectors.groupingBy(Row::id, Collectors.mapping(Row::bill, Collectors.toList())));
    }
}
