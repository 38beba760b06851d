package org.ratebook.office.plans.files;

import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratebook.engine.Money;
import org.ratebook.engine.decision.Paragraph;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.terms.BudgetTerms;
import org.ratebook.engine.terms.PlanTerms;
import org.ratebook.engine.terms.ShutOffTerms;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.plans.BudgetEnrollment;
import org.ratebook.office.plans.Budgets;
import org.ratebook.office.plans.PaymentExtension;
import org.ratebook.office.plans.PaymentPlan;
import org.ratebook.office.plans.PlanKind;
import org.ratebook.office.plans.rules.ArrangementTerms;
import org.ratebook.office.plans.sql.PlanStore;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.mail.Attachment;
import org.ratebook.office.platform.mail.AttachmentSource;
import org.ratebook.office.platform.mail.Mail;
import org.ratebook.office.platform.mail.Outbox;
import org.ratebook.office.platform.pdf.Pdfs;
import org.ratebook.office.platform.settings.Letterhead;
import org.ratebook.office.platform.settings.Settings;
import org.springframework.stereotype.Service;

/** The plan agreement, the confirmation of an extension, and budget billing's document of understanding. */
@Service
public record PlanPdfs(
        PlanStore store,
        Budgets budgets,
        ArrangementTerms terms,
        Accounts accounts,
        Settings settings,
        Pdfs pdfs,
        Outbox outbox)
        implements AttachmentSource {

    /** The agreement as it was signed, regardless of later payments. */
    public byte[] agreement(long planId) {
        PaymentPlan plan = store.get(planId);
        return print(
                "plans/agreement-pdf",
                plan.accountId(),
                Map.of("plan", plan, "schedule", plan.schedule(), "consequences", consequences(plan)));
    }

    public byte[] confirmation(long extensionId) {
        PaymentExtension extension = store.extension(extensionId);
        return print("plans/extension-pdf", extension.accountId(), Map.of("extension", extension));
    }

    /**
     * The document of understanding for the account's budget billing, or for the terms on which it could join that day.
     */
    public byte[] understanding(long accountId, LocalDate day) {
        RuleContext context = terms.of(accountId, day);
        BudgetTerms budgetTerms = context.require(context.terms().budgetBilling(), "budget-billing");
        Money monthly = budgets.running(accountId, day)
                .map(BudgetEnrollment::monthly)
                .orElseGet(() -> budgets.offer(accountId, day).orElseThrow().monthly());
        return print("plans/budget-pdf", accountId, Map.of("terms", budgetTerms, "monthly", monthly, "day", day));
    }

    @Override
    public String kind() {
        return "plan";
    }

    @Override
    public byte[] render(String reference) {
        return agreement(Long.parseLong(reference));
    }

    public static String fileName(long planId) {
        return "plan-" + planId + ".pdf";
    }

    /** E-mails the terms of a plan that was made in the customer's absence, if the account has an address. */
    public void send(PaymentPlan plan) {
        Account account = accounts.get(plan.accountId());
        if (account.email() != null) {
            String text =
                    "Dear %s,\n\n%s on account %s is now to be paid in %s, the first by %s (%s). The terms are attached.\n"
                            .formatted(
                                    account.name(),
                                    plan.amount().display(),
                                    account.number(),
                                    Words.count(plan.months(), "monthly installment"),
                                    Paragraph.spell(plan.firstDue()),
                                    plan.clause());
            outbox.send(new Mail(
                    "plan:" + plan.id(),
                    account.email(),
                    plan.kind().label(),
                    text,
                    List.of(new Attachment(kind(), Long.toString(plan.id()), fileName(plan.id())))));
        }
    }

    /** The consequences of a default under the book. */
    public List<String> consequences(PaymentPlan plan) {
        if (plan.kind() == PlanKind.REPAYMENT) {
            return List.of();
        }
        var book = terms.under(plan.book(), plan.accountId(), plan.signedOn()).terms();
        List<String> consequences =
                new ArrayList<>(List.of("All that is left is past due at once, and late charges apply again."));
        consequences.add(Optional.ofNullable(book.shutOff())
                .map(shutOff -> shutOff.grounds().get(ShutOffTerms.BROKEN_PLAN))
                .map(ground -> "Service may be shut off "
                        + (ground.withoutNotice() ? "with no more notice than state law requires" : "on short notice")
                        + " (" + ground.clause() + ").")
                .orElse("Service may be shut off after notice."));
        PlanTerms limits = book.plans();
        if (limits != null && limits.barAfterBroken() != null) {
            Period bar = limits.barAfterBroken();
            String length = bar.toTotalMonths() > 0 ? Words.count(bar.toTotalMonths(), "month") : "a time";
            consequences.add("No new plan is offered for " + length + " (" + limits.clause() + ").");
        }
        return consequences;
    }

    private byte[] print(String template, long accountId, Map<String, Object> particulars) {
        Map<String, Object> model = new HashMap<>(particulars);
        model.put("account", accounts.get(accountId));
        model.put("office", Letterhead.from(settings));
        return pdfs.render(template, model);
    }
}
