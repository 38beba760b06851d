package org.ratebook.office.portal.pages;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.ratebook.office.access.Passwords;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.OpenRoute;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.portal.CustomerSession;
import org.ratebook.office.portal.CustomerVisit;
import org.ratebook.office.portal.Login;
import org.ratebook.office.portal.Logins;
import org.ratebook.office.portal.PortalEnrollment;
import org.ratebook.office.portal.files.PortalMail;
import org.ratebook.office.portal.rules.SignInThrottle;
import org.ratebook.office.portal.rules.SignInThrottle.Action;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/portal")
@OpenRoute("They concern only the signed-in customer's own sign-in.")
record LoginPages(
        Logins logins, PortalEnrollment enrollment, SignInThrottle throttle, PortalMail mail, OfficeClock clock) {

    @GetMapping({"", "/"})
    ModelAndView start(Login login) {
        List<Account> own = enrollment.accountsOf(login);
        return own.size() == 1
                ? Pages.redirect(CustomerVisit.PATH, own.get(0).number())
                : Pages.redirect("/portal/accounts");
    }

    @GetMapping("/accounts")
    ModelAndView accounts(Login login) {
        return Pages.show("portal/accounts", "accounts", enrollment.accountsOf(login));
    }

    record Another(String account, String code) {}

    @PostMapping("/accounts")
    ModelAndView addAccount(Login login, @Form Another form, HttpServletRequest request) {
        throttle.admit(Action.SIGN_UP, form.account(), request);
        enrollment.addAccount(login, form.account(), form.code(), clock.today());
        throttle.succeeded(Action.SIGN_UP, form.account(), request);
        return Pages.done("The account is added.", CustomerVisit.PATH, form.account());
    }

    @GetMapping("/password")
    ModelAndView passwordPage(Login login) {
        return Pages.show("portal/password", "login", login);
    }

    record NewPassword(String currentPassword, String password, String passwordAgain) {}

    @PostMapping("/password")
    ModelAndView changePassword(Login login, @Form NewPassword form, HttpServletRequest request) {
        Passwords.requireSame(form.password(), form.passwordAgain());
        confirm(login, form.currentPassword(), request);
        CustomerSession.begin(request, logins.changePassword(login, form.password()));
        return Pages.done("Your password is changed, and you are signed out everywhere else.", "/portal/password");
    }

    record NewEmail(String email, String currentPassword) {}

    @PostMapping("/email")
    ModelAndView changeEmail(Login login, @Form NewEmail form, HttpServletRequest request) {
        confirm(login, form.currentPassword(), request);
        logins.setEmail(login, form.email());
        mail.send(
                login.email(),
                "Your sign-in address was changed",
                "It is now " + form.email() + ". If you did not change it, call us at once.");
        return Pages.done("From now on, sign in with " + form.email() + ".", "/portal/password");
    }

    @PostMapping("/sign-out")
    ModelAndView signOut(HttpServletRequest request) {
        CustomerSession.end(request);
        return Pages.done("You are signed out.", CustomerSession.SIGN_IN);
    }

    /** A right password counts too: sign-ins with the same address and password merge, so a change is also a guess. */
    private void confirm(Login login, String password, HttpServletRequest request) {
        throttle.admit(Action.CHANGE_SIGN_IN, Long.toString(login.id()), request);
        logins.requirePassword(login, password);
    }
}
