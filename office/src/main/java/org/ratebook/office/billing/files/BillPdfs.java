package org.ratebook.office.billing.files;

import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.ratebook.office.billing.BillInsert;
import org.ratebook.office.billing.BillView;
import org.ratebook.office.billing.BillViews;
import org.ratebook.office.billing.sql.BillRunStore;
import org.ratebook.office.platform.mail.AttachmentSource;
import org.ratebook.office.platform.pdf.Pdfs;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** Bills as PDF: one, for a customer or an e-mail, or a run's paper bills in one file. They are rendered on demand. */
@Component
public record BillPdfs(BillRunStore runs, BillViews views, Pdfs pdfs, ObjectProvider<BillInsert> inserts)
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

    /** The numbers of a run's bills that are mailed: not those of paperless accounts, nor any since cancelled. */
    public List<Long> printedBills(long runId) {
        return runs.printedBills(runId);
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

    private Map<String, Object> model(long billId) {
        BillView view = views.of(billId);
        List<String> paragraphs = inserts.orderedStream()
                .flatMap(insert -> insert.on(view.bill()).stream())
                .toList();
        return Map.of("view", view, "inserts", paragraphs);
    }
}
