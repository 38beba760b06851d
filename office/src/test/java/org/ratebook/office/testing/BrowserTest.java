package org.ratebook.office.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.ConsoleMessage;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.web.Show;

/**
 * A test of the shared office in Chromium. It fails on any script error or breach of the content security policy.
 * Without Chromium it is skipped, unless {@code ratebook.browser} is "required".
 */
public abstract class BrowserTest extends OfficeTest {
    private static final Path SCREENSHOTS = Path.of("target", "screenshots");
    private static final boolean EVERY_SCREENSHOT = Boolean.getBoolean("ratebook.screenshots");

    /**
     * Only the findings leave the page: sending back every passed check takes longer than the checking. What axe would
     * preload serves one experimental rule and one of moderate impact.
     */
    private static final String FINDINGS = """
            async src => {
                await new Promise((onload, onerror) =>
                    document.head.append(Object.assign(document.createElement('script'), {src, onload, onerror})));
                return (await axe.run({preload: false, resultTypes: ['violations']})).violations
                    .filter(rule => ['serious', 'critical'].includes(rule.impact))
                    .flatMap(rule => rule.nodes.slice(0, 3).map(node => `${rule.id} at ${node.html}: ${node.failureSummary}`));
            }""";

    protected Page page;

    private final List<String> errors = new ArrayList<>();
    private final Consumer<String> onError = errors::add;
    private final Consumer<ConsoleMessage> onMessage = message -> {
        if (message.text().contains("Content Security Policy")) {
            errors.add(page.url() + ": " + message.text());
        }
    };

    @RegisterExtension
    final AfterTestExecutionCallback pictureOfAFailure = test -> {
        if (test.getExecutionException().isPresent()) {
            save("failed/" + test.getRequiredTestMethod().getName());
        }
    };

    @BeforeAll
    static void requireChromium() {
        Chromium.require();
    }

    @BeforeEach
    final void takeTheWindow() {
        page = Chromium.window();
        page.setViewportSize(1366, 850);
        page.onPageError(onError);
        page.onConsoleMessage(onMessage);
    }

    @AfterEach
    final void leaveTheWindow() {
        // A page left open could go on asking the office for things during the next test.
        page.navigate("about:blank");
        page.context().clearCookies();
        page.offPageError(onError);
        page.offConsoleMessage(onMessage);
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

    /** Fails on any serious or critical finding of axe. */
    protected void check(String name) {
        page.waitForLoadState();
        screenshot(name);
        assertThat((List<?>) page.evaluate(FINDINGS, TestOffice.ACCESSIBILITY_CHECKER))
                .as("axe on %s", name)
                .isEmpty();
    }

    /** Saves the page under target/screenshots, if {@code ratebook.screenshots} is true. */
    protected void screenshot(String name) {
        if (EVERY_SCREENSHOT) {
            save(name);
        }
    }

    private void save(String name) {
        page.screenshot(new Page.ScreenshotOptions().setFullPage(true).setPath(SCREENSHOTS.resolve(name + ".png")));
    }
}
