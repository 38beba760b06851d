package org.ratebook.office.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.web.Show;

/**
 * A test of the shared office in Chromium. It fails on any script error or breach of the content security policy.
 * Without Chromium it is skipped, unless {@code ratebook.browser} is "required".
 */
public abstract class BrowserTest extends OfficeTest {
    protected Page page;

    private final List<String> errors = new ArrayList<>();

    @BeforeAll
    static void requireChromium() {
        Chromium.require();
    }

    @BeforeEach
    final void openAWindow() {
        page = Chromium.browser()
                .newPage(new Browser.NewPageOptions()
                        .setBaseURL(office().address().toString())
                        .setViewportSize(1366, 850));
        page.setDefaultTimeout(20_000);
        page.onDialog(Dialog::accept);
        page.onPageError(errors::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                errors.add(page.url() + ": " + message.text());
            }
        });
    }

    @AfterEach
    final void closeTheWindow(TestInfo test) {
        screenshot("last/" + test.getTestMethod().orElseThrow().getName());
        page.context().close();
        assertThat(errors).as("errors in the browser").isEmpty();
    }

    protected void signIn(Role role) {
        page.context().clearCookies();
        open("/sign-in");
        fill("User name", Staff.add(jdbc, role));
        fill("Password", Staff.PASSWORD);
        press("Sign in");
        page.waitForURL("/");
    }

    protected void open(String path) {
        page.navigate(path);
    }

    /** The field with this label, whether or not it is marked optional. */
    protected Locator field(String label) {
        String literal = label.replaceAll("[^\\w ]", "\\\\$0");
        return page.locator("main").getByLabel(Pattern.compile("^\\s*" + literal + "\\s*(optional)?\\s*$"));
    }

    protected void fill(String label, Object value) {
        field(label).fill(Show.input(value));
    }

    /** Picks an option by its value or its label. */
    protected void choose(String label, Object option) {
        field(label).selectOption(Show.input(option));
    }

    /** Clicks the first button or link of this name in the page's main part, and waits for what it loads. */
    protected void press(String name) {
        Locator main = page.locator("main");
        var named = new Locator.GetByRoleOptions().setName(name).setExact(true);
        main.getByRole(AriaRole.BUTTON, named)
                .or(main.getByRole(AriaRole.LINK, named))
                .first()
                .click();
        page.waitForLoadState();
    }

    /** Waits until the page's main part shows this text. */
    protected void expect(String text) {
        PlaywrightAssertions.assertThat(page.locator("main")).containsText(text);
    }

    /** Saves a screenshot under target/screenshots, and fails on any serious or critical finding of axe. */
    protected void check(String name) {
        page.waitForLoadState();
        screenshot(name);
        page.evaluate(Chromium.axe());
        // Only the findings leave the page: sending back every passed check takes longer than the checking.
        List<?> findings = (List<?>) page.evaluate("""
                async () => (await axe.run({resultTypes: ['violations']})).violations
                    .filter(rule => ['serious', 'critical'].includes(rule.impact))
                    .flatMap(rule => rule.nodes.slice(0, 3).map(node => `${rule.id} at ${node.html}: ${node.failureSummary}`))""");
        assertThat(findings).as("axe on %s", name).isEmpty();
    }

    protected void screenshot(String name) {
        page.screenshot(new Page.ScreenshotOptions()
                .setFullPage(true)
                .setPath(Path.of("target", "screenshots", name + ".png")));
    }
}
