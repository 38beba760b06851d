package org.ratebook.office.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.engine.Refusal;
import org.ratebook.office.access.sql.ApiTokenStore;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.changes.Change;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.testing.OfficeTest;
import org.ratebook.office.testing.Reply;
import org.ratebook.office.testing.Staff;
import org.ratebook.office.testing.Visitor;
import org.springframework.beans.factory.annotation.Autowired;

class SignInTest extends OfficeTest {
    private static final String PASSWORD = "plum orbit ladder 7";

    @Autowired
    Users users;

    @Autowired
    ChangeLog changes;

    @Autowired
    FirstAdministrator first;

    private Reply signIn(Visitor visitor, String name, String password) {
        return visitor.submit(visitor.get("/sign-in"), "/sign-in", "name", name, "password", password);
    }

    private boolean getsIn(String name, String password) {
        return !signIn(visitor(), name, password).path().equals("/sign-in");
    }

    @Test
    void aStrangerSignsInAndArrivesWhereTheyWereGoing() {
        Staff.add(jdbc, Role.CLERK);
        Visitor visitor = visitor();
        Reply asked = visitor.get("/outbox?state=sent");
        assertThat(asked.path()).isEqualTo("/sign-in");

        Reply arrived = visitor.submit(asked, "/sign-in", "name", " Clerk ", "password", Staff.PASSWORD);

        assertThat(arrived.text()).contains("No sent messages");
    }

    @ParameterizedTest
    @ValueSource(strings = {"//localhost:1/", "/\\localhost:1/", "http://localhost:1/"})
    void signingInNeverLeadsToAnotherSite(String next) {
        Staff.add(jdbc, Role.CLERK);
        Reply arrived = visitor().post("/sign-in", "name", "clerk", "password", Staff.PASSWORD, "next", next);
        assertThat(arrived.text()).contains("Today's work");
    }

    @Test
    void aWrongPasswordAndAnUnknownNameGetTheSameAnswer() {
        Staff.add(jdbc, Role.CLERK);
        Reply wrong = signIn(visitor(), "clerk", "not the password");
        assertThat(wrong.text())
                .contains("do not let you in")
                .isEqualTo(signIn(visitor(), "nobody", "whatever").text());
        assertThat(wrong.html().selectFirst("[name=name]").val()).isEqualTo("clerk");
        assertThat(wrong.body()).doesNotContain("not the password");
    }

    @Test
    void fiveWrongPasswordsInARowLockAUserOutForAWhile() {
        today("2024-03-01");
        Staff.add(jdbc, Role.CLERK);
        atOnce(4, () -> getsIn("clerk", "wrong"));
        assertThat(getsIn("clerk", Staff.PASSWORD)).isTrue();

        atOnce(5, () -> getsIn("clerk", "wrong"));
        assertThat(getsIn("clerk", Staff.PASSWORD)).isFalse();
        assertThat(changes.about("user", "clerk", Paging.first(5)).items())
                .extracting(Change::description)
                .containsExactly("Locked out after 5 wrong passwords");

        today("2024-03-03");
        assertThat(getsIn("clerk", Staff.PASSWORD)).isTrue();
    }

    @Test
    void anAdministratorCanUnlockAUser() {
        Staff.add(jdbc, Role.CLERK);
        atOnce(5, () -> getsIn("clerk", "wrong"));
        assertThat(as(Role.ADMINISTRATOR).get("/users").text()).contains("Locked out");
        as(Role.ADMINISTRATOR).post("/users/clerk/unlock");
        assertThat(getsIn("clerk", Staff.PASSWORD)).isTrue();
    }

    @Test
    void theFirstAdministratorNeedsThePrintedCodeWhichWorksOnce() {
        Visitor visitor = visitor();
        assertThat(visitor.get("/set-up?code=guess").status()).isEqualTo(422);
        Object[] guessed = {
            "code", "guess", "name", "eve", "fullName", "Eve", "password", PASSWORD, "passwordAgain", PASSWORD
        };
        assertThat(visitor.post("/set-up", guessed).status()).isEqualTo(422);
        String path = first.setUpPath().orElseThrow();

        Reply done = visitor.submit(
                visitor.get(path),
                "/set-up",
                "name",
                "ana",
                "fullName",
                "Ana Ruiz",
                "password",
                PASSWORD,
                "passwordAgain",
                PASSWORD);

        assertThat(done.path()).isEqualTo("/settings");
        assertThat(users.all()).extracting(User::name).containsExactly("ana");
        assertThat(jdbc.sql("select password_hash from staff_user")
                        .query(String.class)
                        .single())
                .startsWith("{bcrypt}$2a$10$");
        assertThat(first.setUpPath()).isEmpty();
        assertThat(visitor().get(path).status()).isEqualTo(422);
    }

    @Test
    void aTemporaryPasswordIsGoodOnlyForChoosingAnother() {
        as(Role.ADMINISTRATOR)
                .post("/users", "name", "bo", "fullName", "Bo Lee", "role", "clerk", "password", PASSWORD);
        Visitor bo = visitor();
        assertThat(signIn(bo, "bo", PASSWORD).path()).isEqualTo("/password");
        assertThat(bo.get("/imports").path()).isEqualTo("/password");

        bo.post(
                "/password",
                "currentPassword",
                PASSWORD,
                "password",
                "river cactus nine",
                "passwordAgain",
                "river cactus nine");

        assertThat(bo.get("/imports").path()).isEqualTo("/imports");
    }

    @Test
    void changingAPasswordNeedsTheOldOneAndEndsOtherSessions() {
        Visitor here = as(Role.CLERK);
        Visitor elsewhere = visitor();
        signIn(elsewhere, "clerk", Staff.PASSWORD);
        assertThat(here.post("/password", "currentPassword", "wrong", "password", PASSWORD, "passwordAgain", PASSWORD)
                        .text())
                .contains("not your password");
        assertThat(elsewhere.get("/").path()).isEqualTo("/");

        here.post("/password", "currentPassword", Staff.PASSWORD, "password", PASSWORD, "passwordAgain", PASSWORD);

        assertThat(here.get("/").path()).isEqualTo("/");
        assertThat(elsewhere.get("/").path()).isEqualTo("/sign-in");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "eleven char",
                "aaaaaaaaaaaaaaaa",
                "password1234",
                "margarita123",
                "ñññññññññññññññññññññññññññññññññññ abcde"
            })
    void weakOrOverlongPasswordsAreRefused(String password) {
        assertThatThrownBy(() -> users.add(new NewUser("margarita", "M", Role.CLERK, password, false)))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith("password: The password is too");
    }

    @Test
    void aNewRoleOrBeingDisabledTakesEffectAtOnce() {
        Visitor user = as(Role.MANAGER);
        assertThat(user.get("/changes").status()).isEqualTo(200);
        users.change("manager", "M", Role.CASHIER, true);
        assertThat(user.get("/changes").status()).isEqualTo(403);
        users.change("manager", "M", Role.CASHIER, false);
        assertThat(user.get("/").path()).isEqualTo("/sign-in");
        assertThat(getsIn("manager", Staff.PASSWORD)).isFalse();
    }

    @Test
    void theLastAdministratorCannotStepDown() {
        Reply refused =
                as(Role.ADMINISTRATOR).post("/users/administrator", "fullName", "A", "role", "clerk", "enabled", true);
        assertThat(refused.text()).contains("is the only administrator");
        assertThat(users.get("administrator").role()).isEqualTo(Role.ADMINISTRATOR);
    }

    @Test
    void aSessionLivesInTheDatabaseAndEndsOnSigningOut() {
        Visitor clerk = as(Role.CLERK);
        clerk.get("/");
        assertThat(jdbc.sql("select count(*) from spring_session_attributes where attribute_name = 'staff'")
                        .query(Long.class)
                        .single())
                .isEqualTo(1);
        assertThat(clerk.post("/sign-out").text()).contains("You are signed out");
        assertThat(clerk.get("/").path()).isEqualTo("/sign-in");
    }

    @Test
    void aPostWithoutTheCsrfTokenIsRefused() {
        Visitor administrator = as(Role.ADMINISTRATOR);
        Reply forged = administrator.send(administrator
                .request("/tokens?name=x&role=administrator")
                .POST(java.net.http.HttpRequest.BodyPublishers.noBody()));
        assertThat(forged.status()).isEqualTo(403);
        assertThat(forged.text()).contains("The form has expired");
        assertThat(office().get(ApiTokenStore.class).all()).isEmpty();
    }

    @Test
    void pagesCarryAStrictContentSecurityPolicy() {
        Reply page = visitor().get("/sign-in");
        assertThat(page.header("Content-Security-Policy"))
                .startsWith("default-src 'self';")
                .doesNotContain("unsafe");
        assertThat(page.header("Set-Cookie")).contains("HttpOnly", "SameSite=Lax");
    }

    @Test
    void aTokenIsShownOnceOpensOnlyTheApiAndCanBeRevoked() {
        Visitor administrator = as(Role.ADMINISTRATOR);
        String secret = administrator
                .post("/tokens", "name", "bank", "role", "auditor")
                .html()
                .selectFirst("#secret")
                .text();
        Visitor program = visitor();
        Function<String, Reply> call =
                path -> program.send(program.request(path).header("Authorization", "Bearer " + secret));

        assertThat(administrator.get("/tokens").body()).doesNotContain(secret);
        assertThat(jdbc.sql("select t::text from api_token t")
                        .query(String.class)
                        .single())
                .doesNotContain(secret);
        assertThat(call.apply("/api/v1/changes").status()).isEqualTo(200);
        assertThat(call.apply("/changes").path()).isEqualTo("/sign-in");

        administrator.post("/tokens/bank/revoke");
        assertThat(call.apply("/api/v1/changes").status()).isEqualTo(401);
    }

    @Test
    void aSessionDoesNotOpenTheApi() {
        Staff.add(jdbc, Role.ADMINISTRATOR);
        Visitor browser = visitor();
        signIn(browser, "administrator", Staff.PASSWORD);
        assertThat(browser.get("/api/v1/changes").status()).isEqualTo(401);
    }
}
