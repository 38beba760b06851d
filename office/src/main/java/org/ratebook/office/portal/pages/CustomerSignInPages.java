package org.ratebook.office.portal.pages;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.office.access.Passwords;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.OpenRoute;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Urls;
import org.ratebook.office.portal.CustomerSession;
import org.ratebook.office.portal.CustomerVisit;
import org.ratebook.office.portal.Login;
import org.ratebook.office.portal.Logins;
import org.ratebook.office.portal.PortalEnrollment;
import org.ratebook.office.portal.rules.SignInThrottle;
import org.ratebook.office.portal.rules.SignInThrottle.Action;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/portal")
@OpenRoute("These are how a customer gets in. Each is throttled, and answers a customer and a stranger alike.")
record CustomerSignInPages(Logins logins, PortalEnrollment enrollment, SignInThrottle throttle, OfficeClock clock) {
    @GetMapping("/sign-in")
    ModelAndView signInPage() {
        return Pages.show("portal/signIn");
    }

    record Credentials(
            String email, String password, @Nullable String next) {}

    @PostMapping("/sign-in")
    ModelAndView signIn(@Form Credentials form, HttpServletRequest request) {
        throttle.admit(Action.SIGN_IN, form.email(), request);
        Login login = logins.signIn(form.email(), form.password())
                .orElseThrow(() -> new Refusal(
                        "That e-mail address and password do not let you in.",
                        "Check both, or choose a new password."));
        throttle.succeeded(Action.SIGN_IN, form.email(), request);
        CustomerSession.begin(request, login);
        return Pages.redirect(Urls.local(form.next())
                .filter(next -> next.startsWith("/portal/"))
                .orElse("/portal"));
    }

    @GetMapping("/sign-up")
    ModelAndView signUpPage() {
        return Pages.show("portal/signUp");
    }

    record SignUp(String account, String code, String email, String password, String passwordAgain) {}

    @PostMapping("/sign-up")
    ModelAndView signUp(@Form SignUp form, HttpServletRequest request) {
        Passwords.requireSame(form.password(), form.passwordAgain());
        Passwords.requireStrong(form.password(), Login.checked(form.email()));
        throttle.admit(Action.SIGN_UP, form.account(), request);
        CustomerSession.begin(
                request, enrollment.signUp(form.account(), form.code(), form.email(), form.password(), clock.today()));
        throttle.succeeded(Action.SIGN_UP, form.account(), request);
        return Pages.done("You are signed up. Welcome!", CustomerVisit.PATH, form.account());
    }

    @GetMapping("/forgot")
    ModelAndView forgotPage() {
        return Pages.show("portal/forgot");
    }

    record Forgotten(String email) {}

    @PostMapping("/forgot")
    ModelAndView forgot(@Form Forgotten form, HttpServletRequest request) {
        throttle.admit(Action.ASK_RESET, form.email(), request);
        logins.askForReset(form.email());
        return Pages.done(
                "If that address is signed up, we have sent it a message. Open its link, or copy its code here.",
                "/portal/reset");
    }

    @GetMapping("/reset")
    ModelAndView resetPage() {
        return Pages.show("portal/reset");
    }

    record Reset(String code, String password, String passwordAgain) {}

    @PostMapping("/reset")
    ModelAndView reset(@Form Reset form, HttpServletRequest request) {
        Passwords.requireSame(form.password(), form.passwordAgain());
        throttle.admit(Action.RESET, form.code(), request);
        Login login = logins.reset(form.code(), form.password());
        // Otherwise a stranger's wrong guesses could keep the owner locked out.
        throttle.forget(Action.SIGN_IN, login.email());
        return Pages.done("Your password is changed. Sign in with it.", CustomerSession.SIGN_IN);
    }
}
