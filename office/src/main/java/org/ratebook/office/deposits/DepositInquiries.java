package org.ratebook.office.deposits;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.credit.Deposits;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.terms.BillingTerms.Frequency;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.library.Library;
import org.ratebook.office.platform.Words;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Puts a question about a deposit to a book, with the figures that past bills give. */
@Component
class DepositInquiries {
    private final JdbcClient jdbc;
    private final Library library;
    private final Accounts accounts;
    private final Services services;

    DepositInquiries(JdbcClient jdbc, Library library, Accounts accounts, Services services) {
        this.jdbc = jdbc;
        this.library = library;
        this.accounts = accounts;
        this.services = services;
    }

    /** Enough for a question that needs no amounts. */
    Inquiry plain(long accountId, String book, LocalDate day) {
        return library.edition(book).inquiry(Words.of(accounts.get(accountId).accountClass()), day);
    }

    Inquiry about(Deposit deposit, LocalDate day) {
        return about(deposit.accountId(), deposit.book(), day);
    }

    /** With the service's own inputs, and the customer's bills; failing those, the bills of those before them. */
    Inquiry about(long accountId, String book, LocalDate day) {
        Inquiry inquiry = plain(accountId, book, day);
        Optional<ServiceDetails> service = newestService(accountId, book);
        if (service.isPresent()) {
            inquiry = answered(inquiry, service.get().termsOn(day).inputs())
                    .withInputs(atPremises(inquiry, service.get().service().premisesId()));
        }
        inquiry = inquiry.withInputs(ofAccount(inquiry, accountId));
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

    Optional<ServiceDetails> newestService(long accountId, String book) {
        return services.ofAccount(accountId).stream()
                .filter(details -> details.service().book().equals(book))
                .max(Comparator.comparing(details -> details.service().startsOn()));
    }

    Map<String, String> atPremises(Inquiry inquiry, long premisesId) {
        return fromBills(inquiry, "s.premises_id", premisesId);
    }

    Map<String, String> ofAccount(Inquiry inquiry, long accountId) {
        return fromBills(inquiry, "s.account_id", accountId);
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

    private Map<String, String> fromBills(Inquiry inquiry, String column, long id) {
        if (inquiry.terms().deposits() == null) {
            return Map.of();
        }
        return Deposits.inputsFrom(
                inquiry,
                jdbc.sql("""
                                select max(p.to_date) - 1 as "on", sum(p.total) as amount
                                from service s
                                join bill_part p on p.service_id = s.id
                                join standing_bill b on b.id = p.bill_id
                                where s.book = ? and b.presented <= ? and""" + " " + column + " = ? group by b.id")
                        .params(inquiry.book().id(), inquiry.on(), id)
                        .query(Deposits.PastBill.class)
                        .list());
    }
}
