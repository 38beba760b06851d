package org.ratebook.office.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.options.FilePayload;
import org.junit.jupiter.api.Test;
import org.ratebook.office.access.FirstAdministrator;
import org.ratebook.office.platform.Role;
import org.ratebook.office.testing.BrowserTest;

class ShellBrowserTest extends BrowserTest {
    @Test
    void theAccessibilityCheckFindsAPlantedFault() {
        open("/sign-in");
        page.evaluate("document.querySelector('main').append(document.createElement('button'))");
        page.evaluate("document.querySelector('h1').style.color = '#ddd'");

        assertThatThrownBy(() -> check("planted-fault")).hasMessageContainingAll("button-name", "color-contrast");
    }

    @Test
    void anAdministratorSetsUpTheOffice() {
        open("/");
        check("sign-in");
        open(office().get(FirstAdministrator.class).setUpPath().orElseThrow());
        fill("Full name", "Ana Ruiz");
        fill("User name", "ana");
        fill("New password", "plum orbit ladder");
        fill("New password again", "plum orbit ladder");
        press("Create the administrator");
        expect("You are the administrator");
        check("settings");

        page.locator("nav").getByText("Users").click();
        fill("Full name", "Bo Lee");
        fill("User name", "bo lee");
        choose("Role", Role.CLERK);
        fill("Temporary password", "river cactus nine");
        press("Add user");
        expect("User name: This cannot be used as a name");
        assertThat(page.evaluate("document.activeElement.id")).isEqualTo("problems");
        assertThat(field("Full name").inputValue()).isEqualTo("Bo Lee");
        check("users-refused");

        open("/audit");
        expect("Every check holds");
    }

    @Test
    void aClerkChecksAndImportsAFileThenFindsItByKeyboard() {
        signIn(Role.CLERK);
        open("/imports");
        choose("What it holds", "gifts");
        field("File").setInputFiles(new FilePayload("March.csv", "text/csv", "id,amount\nzq1,5\n".getBytes(UTF_8)));
        check("imports");
        press("Check only");
        expect("March.csv can be imported");
        press("Import this file");
        expect("Imported March.csv: 1 added");

        open("/");
        check("home");
        page.keyboard().press("/");
        page.keyboard().type("zq1\n");
        expect("Gift zq1");
        page.waitForFunction(
                "() => window.Chart?.getChart(document.querySelector('canvas'))?.data.datasets[0].data[0] === 1200.5");
        page.setViewportSize(390, 700);
        check("chart-on-a-phone");
    }

    @Test
    void aTasksPageFollowsItToTheEnd() {
        signIn(Role.CLERK);
        jdbc.sql("insert into background_task (title, who, started_at) values ('Bill run', 'clerk', now())")
                .update();
        open("/tasks/1");
        jdbc.sql("update background_task set done = 120, total = 400").update();
        expect("120 of 400 done");
        screenshot("task");
        jdbc.sql("update background_task set state = 'done', messages = '{Billed 400.}', href = '/tasks'")
                .update();
        expect("Billed 400.");
    }
}
