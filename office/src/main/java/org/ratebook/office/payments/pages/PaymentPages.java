package org.ratebook.office.payments.pages;

import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.billing.BillRules;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.accounts.pages.AccountFrame;
import org.ratebook.office.accounts.pages.AccountFrames;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.payments.Cashiering;
import org.ratebook.office.payments.CounterPayment;
import org.ratebook.office.payments.Drawers;
import org.ratebook.office.payments.NewPayment.Purpose;
import org.ratebook.office.payments.NewRefund;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentReversal;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.payments.Refunds;
import org.ratebook.office.payments.files.Receipts;
import org.ratebook.office.payments.rules.PayerLookup;
import org.ratebook.office.payments.sql.PaymentStore;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Downloads;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@Requires(Permission.VIEW)
record PaymentPages(
        Accounts accounts,
        AccountFrames frames,
        Services services,
        TariffLibrary library,
        Balances balances,
        Payments payments,
        Cashiering cashiering,
        Drawers drawers,
        Receipts receipts,
        OfficeClock clock,
        PaymentStore store,
        Refunds refunds) {

    record Payer(String account) {}

    @GetMapping("/payments")
    @MenuItem(section = Section.MONEY, order = 10, label = "Payments")
    ModelAndView list(@RequestParam(required = false) @Nullable LocalDate through, Paging paging) {
        return Pages.show("payments/list", "payments", store.through(through, paging))
                .addObject("through", through);
    }

    @PostMapping("/payments/start")
    @Requires(Permission.TAKE_PAYMENTS)
    ModelAndView start(@Form Payer payer) {
        return Pages.redirect(
                "/accounts/{number}/pay",
                PayerLookup.named(payer.account(), accounts).number());
    }

    @GetMapping("/accounts/{number}/pay")
    @Requires(Permission.TAKE_PAYMENTS)
    ModelAndView form(@PathVariable String number) {
        AccountFrame frame = frames.of(number, "ledger");
        long id = frame.account().id();
        boolean postmarkCounts = services.ofAccount(id).stream()
                .anyMatch(details -> BillRules.postmarkCounts(
                        library.edition(details.service().book()).book()));
        return Pages.show("payments/take", "frame", frame)
                .addObject("balance", balances.of(id))
                .addObject("unpaid", balances.unpaid(id, clock.today()))
                .addObject("postmarkCounts", postmarkCounts)
                .addObject("drawerOpen", drawers.own().isPresent())
                .addObject("reference", UUID.randomUUID());
    }

    @PostMapping("/accounts/{number}/pay")
    @Requires(Permission.TAKE_PAYMENTS)
    ModelAndView take(@PathVariable String number, @Form CounterPayment typed) {
        Payment payment = cashiering.take(accounts.get(number).id(), typed, Purpose.OLDEST_FIRST, clock.today());
        return Pages.done("Payment of " + Show.money(payment.amount()) + " taken.", "/payments/{id}", payment.id());
    }

    @GetMapping("/payments/{id}")
    ModelAndView show(@PathVariable long id) {
        return Pages.show("payments/payment", "receipt", receipts.of(id));
    }

    @GetMapping("/ledger/entries/{id}/payment")
    ModelAndView ofEntry(@PathVariable long id) {
        return Pages.redirect("/payments/{id}", store.postedAs(id).id());
    }

    @GetMapping("/payments/{id}/receipt.pdf")
    ResponseEntity<byte[]> receipt(@PathVariable long id) {
        return Downloads.pdf("receipt-" + id + ".pdf", receipts.pdf(id));
    }

    @PostMapping("/payments/{id}/reverse")
    @Requires(Permission.APPROVE)
    ModelAndView reverse(@PathVariable long id, @Form PaymentReversal reversal) {
        reversal.applyTo(id, payments, clock.today());
        return Pages.done("Payment reversed.", "/payments/{id}", id);
    }

    @GetMapping("/accounts/{number}/refund")
    @Requires(Permission.APPROVE)
    ModelAndView refundForm(@PathVariable String number) {
        AccountFrame frame = frames.of(number, "ledger");
        Money credit = refunds.refundable(frame.account().id(), clock.today());
        return Pages.show("payments/refund", "frame", frame, "credit", credit, "reference", UUID.randomUUID());
    }

    @PostMapping("/accounts/{number}/refund")
    @Requires(Permission.APPROVE)
    ModelAndView refund(@PathVariable String number, @Form NewRefund refund) {
        refunds.make(accounts.get(number), refund, clock.today());
        return Pages.done("Refund of " + Show.money(refund.amount()) + " posted.", "/accounts/{number}/ledger", number);
    }
}
