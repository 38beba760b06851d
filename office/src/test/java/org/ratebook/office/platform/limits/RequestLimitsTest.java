package org.ratebook.office.platform.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ratebook.office.platform.Role;
import org.ratebook.office.testing.OfficeTest;
import org.ratebook.office.testing.Reply;
import org.ratebook.office.testing.Visitor;

class RequestLimitsTest extends OfficeTest {
    /** As a proxy on this machine would pass it on. */
    private static Reply signIn(Visitor visitor, String from) {
        return visitor.send(
                visitor.request("/sign-in").header("X-Forwarded-For", from).POST(BodyPublishers.noBody()));
    }

    @Test
    void anAddressThatKeepsSigningInIsStoppedAndOthersAreNot() {
        Visitor visitor = visitor();

        // A new minute may begin on the way, so it can take up to twice the limit.
        List<Reply> replies =
                Stream.generate(() -> signIn(visitor, "203.0.113.7")).limit(121).toList();

        assertThat(replies.subList(0, 60)).noneMatch(reply -> reply.status() == 429);
        assertThat(replies)
                .anyMatch(reply -> reply.status() == 429 && reply.text().contains("Wait a minute"));
        assertThat(signIn(visitor, "203.0.113.8").status()).isNotEqualTo(429);
    }

    @Test
    void anOversizedFormIsRefusedWithItsLimit() {
        Reply reply = visitor().post("/sign-in", "name", "x".repeat(2 << 20), "password", "x");

        assertThat(reply.status()).isEqualTo(413);
        assertThat(reply.text()).contains("larger than 2 MB");
    }

    @Test
    void aBodyThatIsTooDeepOrHasTooManyValuesIsRefused() {
        for (String body : List.of("[".repeat(100_000), "[" + "0,".repeat(500_000) + "0]")) {
            Reply reply = as(Role.MANAGER).postJson("/api/v1/payments", body);

            assertThat(reply.status()).isEqualTo(422);
            assertThat(reply.text()).contains("nests over 32 deep, or has over 500,000");
        }
    }
}
