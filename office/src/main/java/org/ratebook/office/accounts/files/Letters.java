package org.ratebook.office.accounts.files;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.platform.mail.Attachment;
import org.ratebook.office.platform.mail.Mail;
import org.ratebook.office.platform.mail.Outbox;
import org.ratebook.office.platform.pdf.Pdfs;
import org.ratebook.office.platform.settings.Letterhead;
import org.ratebook.office.platform.settings.OfficeSettings;
import org.ratebook.office.platform.settings.Settings;
import org.springframework.stereotype.Component;

/**
 * Letters to an account's holders: printed on the office's letterhead, and sent by e-mail where there is an address.
 */
@Component
public record Letters(Accounts accounts, Settings settings, Pdfs pdfs, Outbox outbox) {

    /**
     * The sender and addressee. A letter's template takes it as {@code envelope}, and hands it to
     * {@code accounts.letter}.
     */
    public record Envelope(Letterhead office, Account account) {}

    public byte[] pdf(long accountId, String template, Map<String, Object> model) {
        Map<String, Object> all = new HashMap<>(model);
        all.put("envelope", new Envelope(Letterhead.from(settings), accounts.get(accountId)));
        return pdfs.render(template, all);
    }

    /** Queues a letter once for each occasion. It does nothing for an account without an e-mail address. */
    public void send(long accountId, String occasion, String subject, Attachment letter) {
        Account account = accounts.get(accountId);
        if (account.email() != null) {
            String text = "Dear %s,\n\nA letter about account %s is attached: %s.\n\n%s\n"
                    .formatted(account.name(), account.number(), subject, settings.text(OfficeSettings.NAME));
            outbox.send(new Mail(occasion, account.email(), subject, text, List.of(letter)));
        }
    }
}
