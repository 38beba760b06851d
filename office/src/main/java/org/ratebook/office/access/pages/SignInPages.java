package org.ratebook.office.access.pages;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.access.FirstAdministrator;
import org.ratebook.office.access.Passwords;
import org.ratebook.office.access.StaffSession;
import org.ratebook.office.access.User;
import org.ratebook.office.access.Users;
import org.ratebook.office.access.rules.SignIns;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.OpenRoute;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Urls;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@OpenRoute("These are how a user comes to have a role.")
record SignInPages(SignIns signIns, Users users, FirstAdministrator first, ActingUser acting) {

    @GetMapping("/sign-in")
    ModelAndView signInPage() {
        return Pages.show("access/signIn", "setUp", users.hasAdministrator());
    }

    record Credentials(
            String name, String password, @Nullable String next) {}

    @PostMapping("/sign-in")
    ModelAndView signIn(@Form Credentials form, HttpServletRequest request) {
        User user = signIns.check(form.name(), form.password())
                .orElseThrow(() -> new Refusal(
                        "That name and password do not let you in.",
                        "After %d wrong passwords, wait %d minutes or ask an administrator."
                                .formatted(SignIns.TRIES, SignIns.LOCK_OUT.toMinutes())));
        StaffSession.begin(request, user);
        return Pages.redirect(Urls.local(form.next()).orElse("/"));
    }

    @PostMapping("/sign-out")
    @Requires(Permission.OWN_SIGN_IN)
    ModelAndView signOut(HttpServletRequest request) {
        StaffSession.end(request);
        return Pages.done("You are signed out.", "/sign-in");
    }

    @GetMapping("/set-up")
    ModelAndView setUpPage(@RequestParam(defaultValue = "") String code) {
        first.requireCode(code);
        return Pages.show("access/setUp", "code", code);
    }

    record SetUp(String code, String name, String fullName, String password, String passwordAgain) {}

    @PostMapping("/set-up")
    ModelAndView setUp(@Form SetUp form, HttpServletRequest request) {
        first.requireCode(form.code());
        Passwords.requireSame(form.password(), form.passwordAgain());
        users.addFirstAdministrator(form.name(), form.fullName(), form.password());
        StaffSession.begin(request, signIns.check(form.name(), form.password()).orElseThrow());
        return Pages.done(
                "You are the administrator. Name your office here, then add its staff under Users.", "/settings");
    }

    @GetMapping("/password")
    @Requires(Permission.OWN_SIGN_IN)
    ModelAndView passwordPage() {
        return Pages.show("access/password", "user", users.get(acting.name()));
    }

    record PasswordChange(String currentPassword, String password, String passwordAgain) {}

    @PostMapping("/password")
    @Requires(Permission.OWN_SIGN_IN)
    ModelAndView changePassword(@Form PasswordChange form, HttpServletRequest request) {
        if (signIns.check(acting.name(), form.currentPassword()).isEmpty()) {
            throw new Refusal(
                    new Problem("currentPassword", "That is not your password, or you are locked out.", "Try again."));
        }
        Passwords.requireSame(form.password(), form.passwordAgain());
        if (form.password().equals(form.currentPassword())) {
            throw new Refusal(new Problem("password", "This is the password that you have now.", "Choose a new one."));
        }
        StaffSession.begin(request, users.setPassword(acting.name(), form.password(), false));
        return Pages.done("Your password is changed, and you are signed out everywhere else.", "/");
    }
}
