package org.ratebook.office.payments.pages;

import java.util.UUID;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.pages.AccountFrame;
import org.ratebook.office.accounts.pages.AccountFrames;
import org.ratebook.office.payments.NewRefund;
import org.ratebook.office.payments.Refunds;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Show;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@Requires(Permission.APPROVE)
record RefundPages(Accounts accounts, AccountFrames frames, Refunds refunds, OfficeClock clock) {

    @GetMapping("/accounts/{number}/refund")
    ModelAndView form(@PathVariable String number) {
        AccountFrame frame = frames.of(number, "ledger");
        Money credit = refunds.refundable(frame.account().id(), clock.today());
        return Pages.show("payments/refund", "frame", frame, "credit", credit, "reference", UUID.randomUUID());
    }

    @PostMapping("/accounts/{number}/refund")
    ModelAndView refund(@PathVariable String number, @Form NewRefund refund) {
        refunds.make(accounts.get(number), refund, clock.today());
        return Pages.done("Refund of " + Show.money(refund.amount()) + " posted.", "/accounts/{number}/ledger", number);
    }
}
