package org.ratebook.office.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.office.ledger.AccountListener;
import org.ratebook.office.platform.Role;
import org.ratebook.office.testing.Contention;
import org.ratebook.office.testing.MoneyTest;
import org.ratebook.office.testing.PlantedBeans;
import org.ratebook.office.testing.PlantedFault;
import org.ratebook.office.testing.Reply;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/** The deadlock comes after the payment has been written, just before it would commit. */
class DeadlockRetryTest extends MoneyTest {
    private static final String PAYMENT = """
            {"reference": "a", "account": "01001", "date": "2024-06-30", "amount": "20.00", "method": "card"}""";

    @RegisterExtension
    final PlantedBeans planted = new PlantedBeans();

    private final AtomicInteger attempts = new AtomicInteger();

    @Test
    void aFormIsCarriedOutOnce() {
        lose(attempt -> attempt <= 2);

        Reply reply = as(Role.CASHIER)
                .post(
                        "/accounts/01001/pay",
                        "reference",
                        "a",
                        "method",
                        "check",
                        "amount",
                        "20.00",
                        "date",
                        "2024-06-30");

        assertThat(reply.status()).isEqualTo(200);
        assertThat(reply.text()).contains("$20.00");
        assertPaidAfter(3);
    }

    @Test
    void aJsonRequestIsCarriedOutOnce() {
        lose(attempt -> attempt == 1);

        assertThat(as(Role.CASHIER).postJson("/api/v1/payments", PAYMENT).status())
                .isEqualTo(200);
        assertPaidAfter(2);
    }

    @Test
    void anIdempotencyKeyKeepsTheAnswerOfTheAttemptThatSucceeded() {
        lose(attempt -> attempt == 1);

        Reply first = as(Role.CASHIER).postJson("/api/v1/payments", PAYMENT, "Idempotency-Key", "k");
        Reply again = as(Role.CASHIER).postJson("/api/v1/payments", PAYMENT, "Idempotency-Key", "k");

        assertThat(first.status()).isEqualTo(200);
        assertThat(again.header("Idempotent-Replayed")).isEqualTo("true");
        assertThat(again.body()).isEqualTo(first.body());
        assertPaidAfter(2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anUploadIsReadAgainAndRecordedOnce(boolean withKey) {
        lose(attempt -> attempt == 1);
        var request = as(Role.CLERK)
                .uploading(
                        "/api/v1/imports/payments",
                        "bank.csv",
                        "id,account,date,amount,method\na,01001,2024-06-30,20,check\n".getBytes(UTF_8));

        assertThat(as(Role.CLERK)
                        .send(withKey ? request.header("Idempotency-Key", "k") : request)
                        .status())
                .isEqualTo(200);

        assertPaidAfter(2);
        assertThat(jdbc.sql("select count(*) from import_run where kind = 'payments'")
                        .query(Long.class)
                        .single())
                .isOne();
    }

    @Test
    void aRequestThatKeepsLosingIsGivenUpWithNothingDone() {
        lose(attempt -> true);

        assertThat(as(Role.CASHIER)
                        .postJson("/api/v1/payments", PAYMENT, "Idempotency-Key", "k")
                        .status())
                .isEqualTo(503);

        assertThat(attempts).hasValue(3);
        assertThat(balance()).isEqualTo("0.00");
    }

    @Test
    void aRequestThatHasCommittedSomethingIsNotRepeated() {
        var apart = new TransactionTemplate(office().get(PlatformTransactionManager.class));
        apart.setPropagationBehavior(TransactionDefinition.PROPAGATION_REQUIRES_NEW);
        lose(attempt -> apart.execute(status ->
                        jdbc.sql("insert into customer (name) values ('Once')").update())
                == 1);

        assertThat(as(Role.CASHIER).postJson("/api/v1/payments", PAYMENT).status())
                .isEqualTo(503);

        assertThat(attempts).hasValue(1);
    }

    private void lose(IntPredicate when) {
        planted.add((AccountListener) changed -> {
            if (when.test(attempts.incrementAndGet())) {
                Contention.loseADeadlock();
            }
        });
    }

    private void assertPaidAfter(int expected) {
        assertThat(attempts).hasValue(expected);
        assertThat(balance()).isEqualTo("-20.00");
        assertThat(PlantedFault.queued()).isEmpty();
        assertAuditClean();
    }
}
