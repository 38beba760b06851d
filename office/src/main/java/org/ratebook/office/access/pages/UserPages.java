package org.ratebook.office.access.pages;

import org.ratebook.office.access.NewUser;
import org.ratebook.office.access.User;
import org.ratebook.office.access.Users;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.Paging;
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
record UserPages(Users users, ChangeLog changes, OfficeClock clock) {
    @GetMapping("/users")
    @MenuItem(section = Section.OFFICE, order = 70, label = "Users")
    ModelAndView list() {
        return Pages.show("access/users", "users", users.all(), "now", clock.now());
    }

    record Addition(String name, String fullName, Role role, String password) {}

    @PostMapping("/users")
    ModelAndView add(@Form Addition form) {
        User user = users.add(new NewUser(form.name(), form.fullName(), form.role(), form.password(), true));
        return Pages.done(user.fullName() + " can now sign in, and will be asked to choose a new password.", "/users");
    }

    @GetMapping("/users/{name}")
    ModelAndView show(@PathVariable String name, Paging paging) {
        User user = users.get(name);
        return Pages.show(
                "access/user", "user", user, "now", clock.now(), "changes", changes.about("user", user.name(), paging));
    }

    record Edit(String fullName, Role role, boolean enabled) {}

    @PostMapping("/users/{name}")
    ModelAndView change(@PathVariable String name, @Form Edit form) {
        users.change(name, form.fullName(), form.role(), form.enabled());
        return Pages.done("Saved.", "/users/{name}", name);
    }

    record Reset(String password) {}

    @PostMapping("/users/{name}/password")
    ModelAndView reset(@PathVariable String name, @Form Reset form) {
        users.setPassword(name, form.password(), true);
        return Pages.done("The temporary password is set.", "/users/{name}", name);
    }

    @PostMapping("/users/{name}/unlock")
    ModelAndView unlock(@PathVariable String name) {
        users.unlock(name);
        return Pages.done("Unlocked.", "/users/{name}", name);
    }
}
