package org.ratebook.office.billing;

import org.ratebook.office.platform.transfer.ExportFile;
import org.ratebook.office.platform.transfer.Exporter;
import org.springframework.stereotype.Component;

/** {@code ratebook export bills}. */
@Component
class BillsExporter implements Exporter {
    @Override
    public String kind() {
        return "bills";
    }

    @Override
    public String description() {
        return "Every bill that stands, one row a service, with its new charges.";
    }

    @Override
    public void write(ExportFile out) {
        out.query("""
                select b.id as bill, a.account, p.meter, p.from_date as "from", p.to_date as "to", b.presented, b.due, p.total
                from standing_bill b join accounts_account a using (account_id) join bill_part p on p.bill_id = b.id
                order by b.id, p.service_id""");
    }
}
