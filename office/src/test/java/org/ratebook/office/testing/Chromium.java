package org.ratebook.office.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.ReducedMotion;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

/** The one browser window that the tests of a process share. Its program is taken from the PATH and never downloaded. */
final class Chromium {
    private static final String MISSING = "Chromium is not on the PATH";
    private static final int PATIENCE_MILLISECONDS = 20_000;

    /** The shell comes first: it has no windows and toolbars to build, and loads a page in less time. */
    private static final List<String> PROGRAMS =
            List.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome");

    private static Page window;

    private Chromium() {}

    static void require() {
        if (program().isEmpty()) {
            assertThat(System.getProperty("ratebook.browser")).as(MISSING).isNotEqualTo("required");
            System.err.println("Skipping browser tests: " + MISSING + ".");
            Assumptions.abort(MISSING);
        }
    }

    /**
     * A new window would fetch and compile every style sheet and script again, so this one stays open. Playwright's
     * driver closes it when this process ends.
     */
    static synchronized Page window() {
        if (window == null || window.isClosed()) {
            PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLISECONDS);
            window = Playwright.create(
                            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")))
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(program().orElseThrow())
                            .setArgs(List.of("--disable-gpu")))
                    .newPage(new Browser.NewPageOptions()
                            .setBaseURL(TestOffice.get().address().toString())
                            .setReducedMotion(ReducedMotion.REDUCE));
            window.setDefaultTimeout(PATIENCE_MILLISECONDS);
            window.onDialog(Dialog::accept);
        }
        return window;
    }

    private static Optional<Path> program() {
        return PROGRAMS.stream()
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
