package org.ratebook.office.autopay.files;

import java.util.Optional;
import org.ratebook.formats.nacha.BankEntry;
import org.ratebook.formats.nacha.NachaReader;
import org.ratebook.office.autopay.BankReplies;
import org.ratebook.office.autopay.BankReply;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.files.ImportFile;
import org.ratebook.office.platform.files.ImportResult;
import org.ratebook.office.platform.files.Importer;
import org.springframework.stereotype.Component;

/** The bank's NACHA file of returns and notices of change. */
@Component
record AchReturnImporter(BankReplies replies) implements Importer {

    @Override
    public Kind fileKind() {
        return new Kind(
                "ach-returns",
                Permission.RUN_BILLS,
                "The bank's NACHA file of returned debits and notices of change. Each is matched by its original trace number, and acts once.");
    }

    @Override
    public ImportResult load(ImportFile file) {
        long added = 0;
        long repeats = 0;
        long ordinary = 0;
        for (BankEntry entry : NachaReader.read(file.input())) {
            if (entry.notice() == null) {
                ordinary++;
                continue;
            }
            Optional<BankReply> received = replies.receive(entry, entry.notice());
            added += received.isPresent() ? 1 : 0;
            repeats += received.isPresent() ? 0 : 1;
            received.filter(BankReply::waiting)
                    .ifPresent(reply -> file.warn(file.name() + ", line " + entry.line() + ": " + reply.code()
                            + " for trace number " + reply.originalTrace() + " waits for staff. " + reply.outcome()));
        }
        if (ordinary > 0) {
            file.warn("Entries that are neither returns nor notices of change post nothing. This file has " + ordinary
                    + ".");
        }
        return new ImportResult(added, 0, repeats);
    }
}
