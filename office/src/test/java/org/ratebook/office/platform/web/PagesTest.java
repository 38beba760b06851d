package org.ratebook.office.platform.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.settings.OfficeSettings;
import org.ratebook.office.platform.settings.Settings;
import org.ratebook.office.testing.OfficeTest;
import org.ratebook.office.testing.Reply;
import org.ratebook.office.testing.Visitor;
import org.springframework.beans.factory.annotation.Autowired;

class PagesTest extends OfficeTest {
    @Autowired
    Settings settings;

    @Test
    void aRefusedFormComesBackWithItsInputAndItsFieldMarked() {
        Visitor administrator = as(Role.ADMINISTRATOR);
        Reply back = administrator.submit(
                administrator.get("/users"),
                "/users",
                "fullName",
                "\"><b>Bo",
                "name",
                "bo",
                "role",
                "cashier",
                "password",
                "too short");

        Document page = back.html();
        assertThat(back.path()).isEqualTo("/users");
        assertThat(page.select("#problems a").text())
                .isEqualTo("Temporary password: The password is too short. Use at least 12 characters.");
        assertThat(page.select("[aria-invalid]").attr("name")).isEqualTo("password");
        assertThat(page.select("[name=fullName]").val()).isEqualTo("\"><b>Bo");
        assertThat(page.select("[name=role] [selected]").val()).isEqualTo("cashier");
        assertThat(back.body()).doesNotContain("value=\"too short");
        assertThat(administrator.get("/users").html().select("#problems")).isEmpty();
    }

    @Test
    void ofSeveralFormsOnAPageOnlyTheRefusedOneIsRefilled() {
        Visitor administrator = as(Role.ADMINISTRATOR);
        Reply back = administrator.submit(
                administrator.get("/settings"),
                "/settings",
                "values.office.name",
                "Springfield",
                "values.office.zone",
                "Mars");

        assertThat(back.html().select("[name='values.office.name']").val()).isEqualTo("Springfield");
        assertThat(back.html().select("[name='values.smtp.port']").val()).isEqualTo("587");
        assertThat(settings.text(OfficeSettings.NAME)).isEqualTo("Utility billing office");
    }

    @Test
    void aChangeIsConfirmedOnceAndLoggedUnderItsUser() {
        Visitor administrator = as(Role.ADMINISTRATOR);
        assertThat(administrator
                        .post("/settings", "group", "Office", "values.office.name", "Springfield")
                        .text())
                .contains("Office settings saved.");
        assertThat(administrator.get("/settings").text()).doesNotContain("saved");
        assertThat(as(Role.AUDITOR).get("/changes?who=administrator").text())
                .contains("from \"Utility billing office\" to \"Springfield\"");
        assertThat(as(Role.AUDITOR).get("/changes?who=clerk").text()).contains("No changes match");
    }

    @Test
    void pagingKeepsTheFilter() {
        IntStream.range(0, 3)
                .forEach(number -> office().get(ChangeLog.class).record("account", "a&b", "Change " + number));
        Visitor auditor = as(Role.AUDITOR);
        Reply second = auditor.get(auditor.get("/changes?subject=a%26b&size=2")
                .html()
                .select("[rel=next]")
                .attr("href"));
        assertThat(second.text()).contains("Change 0").doesNotContain("Change 1");
        assertThat(second.html().select("[name=subject]").val()).isEqualTo("a&b");
    }

    @Test
    void theHomePageShowsWorkOnlyToThoseWhoMayDoIt() {
        today("2024-02-29");
        assertThat(as(Role.CLERK).get("/").text())
                .contains("Thursday, Feb 29, 2024")
                .doesNotContain("Gifts to thank");
        importText("gifts", "id,amount\na,1\nb,2\n");
        assertThat(as(Role.CLERK).get("/").text()).contains("2 Gifts to thank");
        assertThat(as(Role.CASHIER).get("/").text()).doesNotContain("Gifts to thank", "Users");
    }

    @Test
    void searchOpensAnExactMatchAndListsTheRest() {
        importText("gifts", "id,amount\nzq 1,1\nzq 12,2\n");
        assertThat(as(Role.CLERK).get("/search?q=zq+1").path()).isEqualTo("/gifts/zq 1");
        assertThat(as(Role.CLERK).get("/search?q=zq").text()).contains("zq 1 Gift", "zq 12 Gift");
        assertThat(as(Role.CLERK).get("/search?q=%3Cscript%3E%00'").text()).contains("Nothing matches", "<script>");
    }

    @Test
    void somethingMissingGetsAPageThatSaysSo() {
        Reply reply = as(Role.ADMINISTRATOR).get("/users/nobody");
        assertThat(reply.status()).isEqualTo(404);
        assertThat(reply.text()).contains("User \"nobody\" was not found");
        assertThat(as(Role.CLERK).get("/nowhere").text()).contains("There is nothing at this address");
    }

    @Test
    void anAddressThatCannotBeDecodedIsTheCallersProblem() {
        Reply reply = visitor().get("/sign-in?next=%ff");
        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.text()).contains("could not be understood");
    }

    @Test
    void theAuditNamesWhatIsBroken() {
        assertAuditClean();
        importText("gifts", "id,amount\nunlucky,13\n");
        assertThat(as(Role.AUDITOR).get("/audit/findings").text()).contains("1 check failed", "gift unlucky Broken");
    }
}
