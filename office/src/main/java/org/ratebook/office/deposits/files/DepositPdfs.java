package org.ratebook.office.deposits.files;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.credit.DepositRules;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.formula.Input;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.deposits.Deposit;
import org.ratebook.office.deposits.DepositState;
import org.ratebook.office.deposits.rules.DepositContexts;
import org.ratebook.office.deposits.sql.DepositStore;
import org.ratebook.office.platform.mail.Attachment;
import org.ratebook.office.platform.mail.AttachmentSource;
import org.ratebook.office.platform.mail.Mail;
import org.ratebook.office.platform.mail.Outbox;
import org.ratebook.office.platform.pdf.Pdfs;
import org.ratebook.office.platform.settings.Letterhead;
import org.ratebook.office.platform.settings.Settings;
import org.ratebook.office.platform.web.Downloads;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Service;

/** A deposit's PDF: a notice while the deposit is due, and a receipt once it is paid. */
@Service
public record DepositPdfs(
        DepositStore store, DepositContexts sizing, Accounts accounts, Settings settings, Pdfs pdfs, Outbox outbox)
        implements AttachmentSource {
    private static final Pattern FIGURE = Pattern.compile("([a-z-]+) is (.+)");
    private static final Pattern WORKING = Pattern.compile("(.+?): .+ = (.+)");

    public byte[] pdf(long depositId) {
        Deposit deposit = store.get(depositId);
        deposit.require(deposit.state() != DepositState.PROPOSED, "printed");
        RuleContext context = sizing.about(deposit, deposit.requiredOn());
        return pdfs.render(
                "deposits/deposit-pdf",
                Map.of(
                        "deposit",
                        deposit,
                        "account",
                        accounts.get(deposit.accountId()),
                        "reasons",
                        withoutFormulas(deposit.steps(), context.book()),
                        "history",
                        store.history(depositId),
                        "securities",
                        DepositRules.securities(context, 0),
                        "statements",
                        DepositRules.receipt(context),
                        "office",
                        Letterhead.from(settings)));
    }

    @Override
    public String kind() {
        return "deposit";
    }

    @Override
    public byte[] render(String reference) {
        return pdf(Long.parseLong(reference));
    }

    public ResponseEntity<byte[]> download(long depositId) {
        return Downloads.pdf(fileName(depositId), pdf(depositId));
    }

    private static String fileName(long depositId) {
        return "deposit-" + depositId + ".pdf";
    }

    /** The calculation in a customer's terms: each figure under its label, without formulas or tests. */
    private static List<String> withoutFormulas(List<String> steps, Book book) {
        List<String> reasons = new ArrayList<>();
        for (String step : steps) {
            Matcher figure = FIGURE.matcher(step);
            Matcher working = WORKING.matcher(step);
            Input input = figure.matches() ? book.inputs().get(figure.group(1)) : null;
            if (input != null) {
                reasons.add(input.label() + ": " + (input.type() == Input.Type.MONEY ? "$" : "") + figure.group(2));
            } else if (!working.matches()) {
                reasons.add(step);
            } else if (!working.group(2).startsWith("true") && !working.group(2).startsWith("false")) {
                reasons.add(working.group(1) + ": " + working.group(2));
            }
        }
        return reasons;
    }

    /** Records that a deposit is asked for, and e-mails the notice where there is an address. */
    public Deposit giveNotice(Deposit deposit, LocalDate day) {
        giveNotice(List.of(deposit), day);
        return deposit;
    }

    public void giveNotice(List<Deposit> deposits, LocalDate day) {
        store.noteAll(
                deposits,
                day,
                deposit -> "Deposit of " + deposit.outstanding().display() + " asked for (" + deposit.clause() + ")");
        Map<Long, Account> holders =
                accounts.byId(deposits.stream().mapToLong(Deposit::accountId).toArray());
        Map<Long, Long> lines = store.historyLengths(deposits);
        outbox.sendAll(deposits.stream()
                .flatMap(deposit -> mail(
                        deposit,
                        Objects.requireNonNull(holders.get(deposit.accountId())),
                        lines.getOrDefault(deposit.id(), 0L))
                        .stream())
                .toList());
    }

    /** @param line the length of the deposit's history, which gives each notice its own key */
    private Optional<Mail> mail(Deposit deposit, Account account, long line) {
        String text = "Dear %s,\n\nA deposit of %s is due on account %s (%s). %s The attached notice says why.\n"
                .formatted(
                        account.name(),
                        deposit.outstanding().display(),
                        account.number(),
                        deposit.clause(),
                        deposit.onNextBill() ? "It will be added to your next bill." : "Please pay it at our office.");
        return Optional.ofNullable(account.email())
                .map(address -> new Mail(
                        "deposit:" + deposit.id() + ":" + line,
                        address,
                        "A deposit is due on account " + account.number(),
                        text,
                        List.of(new Attachment(kind(), Long.toString(deposit.id()), fileName(deposit.id())))));
    }
}
