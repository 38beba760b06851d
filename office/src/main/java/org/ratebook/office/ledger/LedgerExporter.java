package org.ratebook.office.ledger;

import org.ratebook.office.platform.transfer.ExportFile;
import org.ratebook.office.platform.transfer.Exporter;
import org.springframework.stereotype.Component;

@Component
class LedgerExporter implements Exporter {
    @Override
    public String kind() {
        return "ledger";
    }

    @Override
    public String description() {
        return "Every debit and credit, in the order posted, under the city's general-ledger codes.";
    }

    @Override
    public void write(ExportFile out) {
        out.query(
                "select entry, date, account, kind, gl, debit, credit, clause from ledger_journal order by entry, position");
    }
}
