package org.ratebook.office.deposits;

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
import org.ratebook.engine.credit.Deposits;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.terms.BillingTerms.Frequency;
import org.ratebook.engine.terms.DepositTerms;
import org.ratebook.office.accounts.Inquiries;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Puts a question about a deposit to a book, with the figures that past bills give. */
@Component
class DepositInquiries {
    static final String AVERAGE_BILL = "average-bill";

    private final JdbcClient jdbc;
    private final Inquiries inquiries;
    private final Services services;

    DepositInquiries(JdbcClient jdbc, Inquiries inquiries, Services services) {
        this.jdbc = jdbc;
        this.inquiries = inquiries;
        this.services = services;
    }

    Inquiry about(Deposit deposit, LocalDate day) {
        return about(deposit.accountId(), deposit.book(), day);
    }

    /** The same, but a customer who has no bills yet is judged by the average that was expected of them. */
    Inquiry asExpected(Deposit deposit, LocalDate day) {
        Inquiry inquiry = about(deposit, day);
        if (ofAccount(inquiry, deposit.accountId()).containsKey(AVERAGE_BILL)) {
            return inquiry;
        }
        return jdbc.sql("""
                        select expected_bill::text from credit_decision
                        where account_id = ? and book = ? and expected_bill is not null order by id desc limit 1""")
                .params(deposit.accountId(), deposit.book())
                .query(String.class)
                .optional()
                .map(bill -> inquiry.withInputs(Map.of(AVERAGE_BILL, bill)))
                .orElse(inquiry);
    }

    /** With the service's own inputs, and the customer's bills; failing those, the bills of those before them. */
    Inquiry about(long accountId, String book, LocalDate day) {
        Customer customer =
                new Customer(accountId, inquiries.about(accountId, book, day), services.ofAccount(accountId));
        return about(List.of(customer)).get(0);
    }

    /** An account, with its services and the question about it that has no figures yet. */
    record Customer(long accountId, Inquiry inquiry, List<ServiceDetails> services) {
        Optional<ServiceDetails> leadService() {
            return Inquiries.leadService(services, inquiry.book().id(), inquiry.on());
        }
    }

    /** The same for some customers of one book on one day, in their order, from two queries. */
    List<Inquiry> about(List<Customer> customers) {
        Inquiry any = customers.get(0).inquiry();
        Map<Long, List<Deposits.PastBill>> own =
                bills(any, BillsOf.ACCOUNT, customers.stream().mapToLong(Customer::accountId));
        Map<Long, List<Deposits.PastBill>> atPremises = bills(
                any,
                BillsOf.PREMISES,
                customers.stream()
                        .flatMap(customer -> customer.leadService().stream())
                        .mapToLong(details -> details.service().premisesId()));
        return customers.stream()
                .map(customer -> withBills(customer, own, atPremises))
                .toList();
    }

    private static Inquiry withBills(
            Customer customer, Map<Long, List<Deposits.PastBill>> own, Map<Long, List<Deposits.PastBill>> atPremises) {
        Inquiry inquiry = customer.inquiry();
        LocalDate day = inquiry.on();
        Optional<ServiceDetails> service = customer.leadService();
        if (service.isPresent()) {
            inquiry = inquiry.withInputs(
                    inputsFrom(inquiry, atPremises, service.get().service().premisesId()));
        }
        inquiry = inquiry.withInputs(inputsFrom(inquiry, own, customer.accountId()));
        boolean twoMonths = service.filter(details -> details.termsOn(day).frequency() == Frequency.EVERY_OTHER_MONTH)
                .isPresent();
        return twoMonths ? answered(inquiry, ofTwoMonthBills(inquiry)) : inquiry;
    }

    /** Books size a deposit by the highest monthly bill, which is half of a bill for two months. */
    private static Map<String, String> ofTwoMonthBills(Inquiry inquiry) {
        Map<String, String> inputs = new HashMap<>(Map.of("months-per-bill", "2"));
        Optional.ofNullable(inquiry.inputs().get("highest-bill"))
                .map(bill -> Money.of(bill).exact().dividedBy(Exact.of(2)).toMoney())
                .ifPresent(half -> inputs.put("highest-bill", half.toString()));
        return inputs;
    }

    Optional<ServiceDetails> leadService(long accountId, String book, LocalDate day) {
        return Inquiries.leadService(services.ofAccount(accountId), book, day);
    }

    Map<String, String> atPremises(Inquiry inquiry, long premisesId) {
        return inputsFrom(inquiry, bills(inquiry, BillsOf.PREMISES, LongStream.of(premisesId)), premisesId);
    }

    Map<String, String> ofAccount(Inquiry inquiry, long accountId) {
        return inputsFrom(inquiry, bills(inquiry, BillsOf.ACCOUNT, LongStream.of(accountId)), accountId);
    }

    /** Adds what a form gave. A blank field is no answer, and a wrong one is refused against its field. */
    static Inquiry answered(Inquiry inquiry, Map<String, String> answers) {
        Map<String, String> given = new HashMap<>();
        List<Problem> problems = new ArrayList<>();
        answers.forEach((name, text) -> {
            Input input = inquiry.book().inputs().get(name);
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
        return inquiry.withInputs(given);
    }

    private static Map<String, String> inputsFrom(Inquiry inquiry, Map<Long, List<Deposits.PastBill>> bills, long id) {
        return inquiry.terms().deposits() == null
                ? Map.of()
                : Deposits.inputsFrom(inquiry, bills.getOrDefault(id, List.of()));
    }

    private enum BillsOf {
        ACCOUNT,
        PREMISES
    }

    /** The bills under the inquiry's book up to its day, by the id of their account or premises. */
    private Map<Long, List<Deposits.PastBill>> bills(Inquiry inquiry, BillsOf of, LongStream ids) {
        record Row(long id, Deposits.PastBill bill) {}
        DepositTerms terms = inquiry.terms().deposits();
        return jdbc
                .sql("""
                select asked.id, billed.* from unnest(:ids) asked (id), lateral (
                    select max(p.to_date) - 1 as "on", sum(p.total) as amount
                    from accounts_service s join billing_standing_period p on p.service_id = s.id
                    where s.book = :book and p.presented <= :day and p.to_date > :since
                    """ + (of == BillsOf.ACCOUNT ? "and s.account_id" : "and s.premises_id")
                        + " = asked.id group by p.bill_id) billed")
                .param("ids", ids.distinct().toArray())
                .param("book", inquiry.book().id())
                .param("day", inquiry.on())
                .param(
                        "since",
                        terms == null
                                ? inquiry.on()
                                : inquiry.on().minus(terms.billsOf()).minusMonths(1))
                .query(Row.class)
                .list()
                .stream()
                .collect(Collectors.groupingBy(Row::id, Collectors.mapping(Row::bill, Collectors.toList())));
    }
}
