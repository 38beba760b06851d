package org.ratebook.office.portal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.office.portal.Customers.PASSWORD;

import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.settings.OfficeSettings;
import org.ratebook.office.portal.rules.SignInThrottle;
import org.ratebook.office.portal.sql.LoginStore;
import org.ratebook.office.testing.Reply;
import org.ratebook.office.testing.Visitor;

class CustomerSignInTest extends PortalTest {
    private static final String ANN = "ann@example.org";
    private static final String OTHER_PASSWORD = "quite another phrase";

    private static Reply signUp(Visitor visitor, String account, String code, String email, String password) {
        return visitor.post(
                "/portal/sign-up",
                "account",
                account,
                "code",
                code,
                "email",
                email,
                "password",
                password,
                "passwordAgain",
                password);
    }

    private String issued(String number) {
        return customers.enrolment.issueCode(town.account(number), clock.today());
    }

    private Reply reset(String code) {
        return visitor()
                .post("/portal/reset", "code", code, "password", OTHER_PASSWORD, "passwordAgain", OTHER_PASSWORD);
    }

    private String askReset(String email) {
        visitor().post("/portal/forgot", "email", email);
        List<String> mail = mailTo(email);
        return mail.get(mail.size() - 1).split("\n\n")[1];
    }

    @Test
    void theCodeOnABillSignsUpOnceHoweverItIsTyped() {
        Customers.Home home = customers.home("1001");
        String code = customers.codeOn(home.february());
        assertThat(customers.codeOn(home.january())).isEqualTo(code);
        assertThat(signUp(visitor(), "1001", code, ANN, "short").text()).contains("too short");

        Reply welcome =
                signUp(visitor(), "1001", code.toLowerCase(Locale.ROOT).replace('-', ' '), "Ann@Example.org", PASSWORD);

        assertThat(welcome.text()).contains("Welcome", "$186.76");
        assertThat(signUp(visitor(), "1001", code, "eve@example.org", PASSWORD).text())
                .contains("do not go together");
        assertThat(signIn(visitor(), ANN, PASSWORD).path()).isEqualTo(home.page(""));
        assertThat(Reply.pdfText(customers.pdfs.pdf(home.february().id()))).doesNotContain("sign-up code");
    }

    @Test
    void aCodeIsGoodForItsOwnAccountAndFor120Days() {
        String code = issued("1001");
        String other = issued("1002");
        String refused = signUp(visitor(), "1002", code, ANN, PASSWORD).text();
        assertThat(signUp(visitor(), "9999", code, ANN, PASSWORD).text())
                .isEqualTo(refused)
                .contains("do not go together");

        today("2024-07-01");
        assertThat(signUp(visitor(), "1001", code, ANN, PASSWORD).status()).isEqualTo(200);
        today("2024-07-02");
        assertThat(signUp(visitor(), "1002", other, ANN, PASSWORD).text()).isEqualTo(refused);
    }

    @Test
    void anAddressThatIsTakenIsNotGivenAwayAndGivesNothingAway() {
        town.account("1001");
        String email = customers.enrol("1001");
        Visitor eve = visitor();

        assertThat(signUp(eve, "1002", issued("1002"), email, OTHER_PASSWORD).text())
                .contains("Welcome");
        assertThat(eve.get("/portal/accounts/1001").status()).isEqualTo(404);

        Visitor owner = visitor();
        signUp(owner, "1003", issued("1003"), email, PASSWORD);
        assertThat(owner.get("/portal").text()).contains("1001", "1003").doesNotContain("1002");
    }

    @Test
    void aCustomerAndAStrangerAreStoppedAlikeAfterFiveWrongPasswords() {
        town.account("1001");
        String known = customers.enrol("1001");
        Visitor guesser = visitor();
        for (int guess = 1; guess <= 6; guess++) {
            assertThat(signIn(guesser, known, "wrong").text())
                    .isEqualTo(signIn(guesser, "nobody@example.org", "wrong").text())
                    .contains(guess <= 5 ? "do not let you in" : "too many tries");
        }
        assertThat(signIn(visitor(), known, PASSWORD).text()).contains("too many tries");

        today("2024-03-05");
        assertThat(signIn(visitor(), known, PASSWORD).path()).isEqualTo("/portal/accounts/1001");
    }

    @Test
    void guessesMadeAtOnceOnSeveralNodesShareOneCount() {
        var caller = (HttpServletRequest) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {HttpServletRequest.class},
                (proxy, method, arguments) -> "192.0.2.1");
        List<Boolean> admitted = atOnce(8, () -> {
            try {
                new SignInThrottle(new LoginStore(jdbc, clock)).admit(SignInThrottle.Action.SIGN_IN, ANN, caller);
                return true;
            } catch (Refusal stopped) {
                return false;
            }
        });

        assertThat(admitted).filteredOn(Boolean::booleanValue).hasSize(5);
    }

    @Test
    void oneCallerCannotWorkThroughManyAddresses() {
        Visitor caller = visitor();
        for (int each = 1; each <= 30; each++) {
            assertThat(caller.post("/portal/forgot", "email", each + "@example.org")
                            .status())
                    .isEqualTo(200);
        }
        assertThat(caller.post("/portal/forgot", "email", ANN).text()).contains("too many tries");
    }

    @Test
    void guessingAtCodesIsStopped() {
        String code = issued("1001");
        Visitor guesser = visitor();
        for (int guess = 0; guess < 5; guess++) {
            signUp(guesser, "1001", "AAAA-AAAA-AAAA", ANN, PASSWORD);
        }
        assertThat(signUp(guesser, "1001", code, ANN, PASSWORD).text()).contains("too many tries");
    }

    @Test
    void aResetWorksOnceAndEndsOtherSessions() {
        town.account("1001");
        Visitor before = customer("1001");
        customers.settings.set(OfficeSettings.PUBLIC_URL, "https://billing.example.gov/");

        String link = askReset("1001@example.org");
        assertThat(link).startsWith("https://billing.example.gov/portal/reset?code=");
        String code = link.substring(link.indexOf('=') + 1);

        assertThat(reset(code).text()).contains("Your password is changed");
        assertThat(reset(code).text()).contains("wrong, used or more than an hour old");
        assertThat(before.get("/portal").path()).isEqualTo("/portal/sign-in");
        assertThat(signIn(visitor(), "1001@example.org", PASSWORD).status()).isEqualTo(422);
        assertThat(signIn(visitor(), "1001@example.org", OTHER_PASSWORD).path()).isEqualTo("/portal/accounts/1001");
    }

    @Test
    void askingForAResetSaysTheSameToAStrangerAndTheResetExpires() {
        town.account("1001");
        String known = customers.enrol("1001");
        assertThat(visitor().post("/portal/forgot", "email", ANN).text())
                .isEqualTo(visitor().post("/portal/forgot", "email", known).text());
        assertThat(mailTo(ANN)).isEmpty();

        String code = askReset(known);
        assertThat(as(Role.CLERK).get("/outbox").body()).doesNotContain(code);
        today("2024-03-05");
        assertThat(reset(code).text()).contains("more than an hour old");
    }

    @Test
    void aCustomerChangesTheirSignInAndSignsOut() {
        town.account("1001");
        Visitor ann = customer("1001");
        assertThat(ann.post("/portal/email", "email", ANN, "currentPassword", "wrong")
                        .text())
                .contains("not your password");
        ann.post("/portal/email", "email", ANN, "currentPassword", PASSWORD);
        assertThat(ann.post(
                                "/portal/password",
                                "currentPassword",
                                PASSWORD,
                                "password",
                                OTHER_PASSWORD,
                                "passwordAgain",
                                OTHER_PASSWORD)
                        .text())
                .contains("Your password is changed");

        ann.post("/portal/sign-out");

        assertThat(ann.get("/portal/accounts/1001").path()).isEqualTo("/portal/sign-in");
        assertThat(ann.post(
                                "/portal/sign-in",
                                "email",
                                ANN,
                                "password",
                                OTHER_PASSWORD,
                                "next",
                                "/portal/accounts/1001/bills")
                        .path())
                .isEqualTo("/portal/accounts/1001/bills");
    }

    @Test
    void staffSeeWhoIsSignedUpAndCanRemoveThemOrLetInAnother() {
        town.account("1001");
        Visitor first = customer("1001");
        Visitor clerk = as(Role.CLERK);
        assertThat(clerk.get("/accounts/1001").text()).contains("Customer portal", "1001@example.org");

        clerk.post("/accounts/1001/portal/"
                + customers
                        .logins
                        .lockByEmail("1001@example.org")
                        .get(0)
                        .login()
                        .id() + "/remove");
        assertThat(first.get("/portal/accounts/1001").status()).isEqualTo(404);

        String code = clerk.post("/accounts/1001/portal/code").text().replaceAll(".*code is (\\S+)\\..*", "$1");
        assertThat(first.post("/portal/accounts", "account", "1001", "code", code)
                        .text())
                .contains("The account is added");
    }
}
