package org.ratebook.office.collections.files;

import java.time.LocalDate;
import java.util.Map;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.collections.Restorations;
import org.ratebook.office.collections.ShutOff;
import org.ratebook.office.collections.sql.ShutOffStore;
import org.ratebook.office.platform.pdf.Pdfs;
import org.ratebook.office.platform.settings.Letterhead;
import org.ratebook.office.platform.settings.Settings;
import org.ratebook.office.platform.web.Downloads;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;

/** The letter that tells a customer why service is off and what brings it back, or that it was shut off wrongly. */
@Component
public record RestorationLetters(
        ShutOffStore shutOffs, Restorations restorations, Accounts accounts, Pdfs pdfs, Settings settings) {

    public ResponseEntity<byte[]> download(long shutOffId, Map<String, String> inputs, LocalDate today) {
        ShutOff off = shutOffs.get(shutOffId);
        Account account = accounts.get(off.accountId());
        Restorations.Quote quote = restorations.quote(shutOffId, inputs, today);
        Map<String, Object> model = Map.of(
                "off", off, "account", account, "quote", quote, "day", today, "office", Letterhead.from(settings));
        return Downloads.pdf("shut-off-" + shutOffId + ".pdf", pdfs.render("collections/restorationPdf", model));
    }
}
