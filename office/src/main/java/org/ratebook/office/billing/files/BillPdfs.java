package org.ratebook.office.billing.files;

import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.ratebook.office.billing.BillInsert;
import org.ratebook.office.billing.BillView;
import org.ratebook.office.billing.BillViews;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.mail.AttachmentSource;
import org.ratebook.office.platform.pdf.Pdfs;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** Bills as PDF: one, for a customer or an e-mail, or a run's paper bills in one file. They are made when asked for. */
@Component
public record BillPdfs(SqlClient jdbc, BillViews sheets, Pdfs pdfs, ObjectProvider<BillInsert> inserts)
        implements AttachmentSource {
    public static final String KIND = "bill";

    /** A browser waits for its file, so a large run's page offers it in parts of this many bills. */
    public static final int BILLS_A_PART = 250;

    private static final String TEMPLATE = "billing/billPdf";

    public static String fileName(long billId) {
        return "bill-" + billId + ".pdf";
    }

    public byte[] pdf(long billId) {
        return pdfs.render(TEMPLATE, model(billId));
    }

    /** The numbers of a run's bills that go by post: not those of paperless accounts, nor any since cancelled. */
    public List<Long> onPaper(long runId) {
        return jdbc.list(Long.class, "select id from standing_bill where run_id = ? and printed order by id", runId);
    }

    /** Writes these bills as one file, each beginning on a new page. */
    public void print(List<Long> billIds, OutputStream out) {
        Iterable<Map<String, Object>> models =
                () -> billIds.stream().map(this::model).iterator();
        pdfs.write(TEMPLATE, models, out);
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public byte[] render(String reference) {
        return pdf(Long.parseLong(reference));
    }

    public long countOnPaper(long runId) {
        return jdbc.one(Long.class, "select count(*) from standing_bill where run_id = ? and printed", runId);
    }

    private Map<String, Object> model(long billId) {
        BillView sheet = sheets.of(billId);
        return Map.of(
                "sheet",
                sheet,
                "inserts",
                inserts.orderedStream()
                        .flatMap(insert -> insert.on(sheet.bill()).stream())
                        .toList());
    }
}
