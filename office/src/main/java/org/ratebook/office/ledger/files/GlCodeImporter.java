package org.ratebook.office.ledger.files;

import static java.util.Collections.frequency;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ratebook.office.ledger.GlCodes;
import org.ratebook.office.ledger.GlCodes.Change;
import org.ratebook.office.ledger.GlCodes.GlCode;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.files.ImportFile;
import org.ratebook.office.platform.files.ImportResult;
import org.ratebook.office.platform.files.Importer;
import org.springframework.stereotype.Component;

/** The city's chart of accounts, from a file. Accounts that the file leaves out keep their codes. */
@Component
record GlCodeImporter(GlCodes codes) implements Importer {

    @Override
    public Kind fileKind() {
        return new Kind("gl-codes", Permission.ADMINISTER, "The city's general-ledger codes: gl_account,code,title.");
    }

    @Override
    public ImportResult load(ImportFile file) {
        Set<String> listed = new HashSet<>();
        List<Change> changes = new ArrayList<>();
        file.eachRow(List.of("gl-account", "code", "title"), row -> {
            GlCode code = new GlCode(row.text("gl-account"), row.id("code"), row.text("title"));
            if (!listed.add(code.glAccount())) {
                throw row.refusal(code.glAccount() + " is listed twice.", "Keep one of the rows.");
            }
            changes.add(codes.set(code));
        });
        return new ImportResult(
                frequency(changes, Change.ADDED),
                frequency(changes, Change.CHANGED),
                frequency(changes, Change.UNCHANGED));
    }
}
