package org.ratebook.office.accounts.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.ratebook.office.platform.Role;
import org.ratebook.office.testing.BrowserTest;
import org.ratebook.office.testing.Town;

class AccountTabsBrowserTest extends BrowserTest {
    @Test
    void theTabsFitOneLineAndTheKeyboardReachesTheRest() {
        office().get(Town.class).account("1");
        signIn(Role.CLERK);
        open("/accounts/1");
        Locator more = page.locator(".tabs summary");
        Locator menu = page.locator(".tabs .popup");

        more.press("Enter");
        assertThat(menu).isVisible();
        check("account-more");
        keys("Tab", "Escape");
        assertThat(menu).isHidden();
        assertThat(more).isFocused();

        keys("Enter", "Shift+Tab");
        assertThat(menu).isHidden();

        keys("Tab", "Enter", "Tab", "Enter");
        assertThat(page.locator(".tabs > [aria-current=page]")).hasText("Applications");
        page.waitForLoadState();
        Assertions.assertThat(more.boundingBox().y)
                .isEqualTo(page.locator(".tabs > a").first().boundingBox().y);
    }

    private void keys(String... keys) {
        List.of(keys).forEach(page.keyboard()::press);
    }
}
