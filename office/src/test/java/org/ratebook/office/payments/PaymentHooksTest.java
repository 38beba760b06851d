package org.ratebook.office.payments;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.engine.Problem;
import org.ratebook.office.testing.MoneyTest;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.ApplicationContext;

class PaymentHooksTest extends MoneyTest {
    private final List<String> heard = new ArrayList<>();

    @Autowired
    Payments payments;

    @Autowired
    ApplicationContext context;

    @BeforeEach
    void addHooks() {
        beans().registerSingleton("noChecks", (PaymentRule) offered -> offered.stream()
                .filter(payment -> payment.method() == PaymentMethod.CHECK)
                .collect(toMap(
                        payment -> payment, payment -> new Problem("method", "Checks are barred.", "Pay cash."))));
        beans().registerSingleton("ear", new PaymentListener() {
            @Override
            public void posted(List<Payment> posted) {
                posted.forEach(payment -> heard.add("posted " + payment.reference() + ", balance " + balance()));
            }

            @Override
            public void reversed(Payment payment) {
                heard.add(payment.reversalCause() + " " + payment.reference() + ", balance " + balance());
            }
        });
    }

    @AfterEach
    void removeHooks() {
        beans().destroySingleton("noChecks");
        beans().destroySingleton("ear");
    }

    @Test
    void aRuleTurnsAPaymentAwayAndNamesItsLineInAFile() {
        assertThatThrownBy(() -> payments.take(by(PaymentMethod.CHECK))).hasMessageContaining("Checks are barred");
        assertThatThrownBy(() -> importText(
                        "payments",
                        "id,account,date,amount,method\n1,01001,2024-01-10,5,card\n2,01001,2024-01-10,5,check\n"))
                .hasMessageContainingAll("line 3", "Checks are barred");
        assertThat(balance()).isEqualTo("0.00");
    }

    @Test
    void aListenerHearsOnceOfEachPaymentAndReversalWithTheLedgerUpToDate() {
        payments.take(by(PaymentMethod.ACH));
        long id = payments.take(by(PaymentMethod.ACH)).id();
        payments.reverse(id, day("01-12"), ReversalCause.RETURNED, "R01");
        payments.reverse(id, day("01-12"), ReversalCause.RETURNED, "R01");

        // An earlier listener has by then charged the book's $25 for a returned payment.
        assertThat(heard).containsExactly("posted a, balance -5.00", "RETURNED a, balance 25.00");
    }

    private NewPayment by(PaymentMethod method) {
        return NewPayment.of("a", account.id(), day("01-10"), Money.of("5.00"), method);
    }

    private DefaultListableBeanFactory beans() {
        return (DefaultListableBeanFactory) context.getAutowireCapableBeanFactory();
    }
}
