package org.ratebook.office.access.pages;

import org.ratebook.office.access.ApiTokens;
import org.ratebook.office.access.sql.ApiTokenStore;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@Requires(Permission.ADMINISTER)
record TokenPages(ApiTokens tokens, ApiTokenStore store) {
    @GetMapping("/tokens")
    @MenuItem(section = Section.OFFICE, order = 80, label = "API tokens")
    ModelAndView list() {
        return Pages.show("access/tokens", "tokens", store.all());
    }

    record NewToken(String name, Role role) {}

    /** Answers directly, because a redirect would have to leave the secret in the stored session. */
    @PostMapping("/tokens")
    ModelAndView create(@Form NewToken form) {
        String secret = tokens.create(form.name(), form.role());
        return Pages.show("access/tokens", "tokens", store.all(), "secret", secret);
    }

    @PostMapping("/tokens/{name}/revoke")
    ModelAndView revoke(@PathVariable String name) {
        tokens.revoke(name);
        return Pages.done("The token no longer works.", "/tokens");
    }
}
