package org.ratebook.office.supply.files;

import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.Paragraph;
import org.ratebook.engine.supply.CurtailmentAllocation;
import org.ratebook.office.platform.pdf.Pdfs;
import org.ratebook.office.platform.settings.Letterhead;
import org.ratebook.office.platform.settings.Settings;
import org.ratebook.office.supply.Curtailment;
import org.ratebook.office.supply.Worksheet;
import org.ratebook.office.supply.sql.CurtailmentStore;
import org.ratebook.office.supply.sql.WorksheetStore;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;

/** The printed worksheet and curtailment notice. */
@Component
public record SupplyPdfs(
        Pdfs pdfs, Settings settings, TariffLibrary library, WorksheetStore worksheets, CurtailmentStore curtailments) {
    private static final String NOTICE = "supply/noticePdf";

    public byte[] worksheet(long id) {
        Worksheet worksheet = worksheets.get(id);
        return pdfs.render(
                "supply/worksheetPdf",
                Map.of(
                        "office",
                        Letterhead.from(settings),
                        "worksheet",
                        worksheet,
                        "working",
                        worksheets.working(id),
                        "book",
                        library.book(worksheet.book())));
    }

    public byte[] notice(long id, long serviceId) {
        return pdfs.render(NOTICE, noticeOf(curtailments.get(id)).apply(curtailments.share(id, serviceId)));
    }

    /** A notice for everyone who must cut, read a batch at a time. */
    public void notices(Curtailment curtailment, OutputStream out) {
        Stream<Map<String, Object>> notices = Stream.iterate(
                        curtailments.cutAfter(curtailment.id(), 0),
                        batch -> !batch.isEmpty(),
                        batch -> curtailments.cutAfter(
                                curtailment.id(), batch.get(batch.size() - 1).serviceId()))
                .flatMap(List::stream)
                .map(noticeOf(curtailment));
        @SuppressWarnings("StreamToIterable") // It is read once, and a city's notices would not fit in a list.
        Iterable<Map<String, Object>> once = notices::iterator;
        pdfs.write(NOTICE, once, out);
    }

    private Function<Curtailment.Share, Map<String, Object>> noticeOf(Curtailment curtailment) {
        Book book = library.book(curtailment.book());
        Letterhead office = Letterhead.from(settings);
        List<Paragraph> paragraphs =
                Paragraph.of(book, CurtailmentAllocation.terms(book).statements(), Map.of());
        return share -> Map.of("office", office, "curtailment", curtailment, "share", share, "paragraphs", paragraphs);
    }
}
