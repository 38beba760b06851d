package org.ratebook.office.supply;

import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.Paragraph;
import org.ratebook.engine.supply.Apportionment;
import org.ratebook.office.library.Library;
import org.ratebook.office.platform.pdf.Pdfs;
import org.ratebook.office.platform.settings.Letterhead;
import org.ratebook.office.platform.settings.Settings;
import org.springframework.stereotype.Component;

/** The printed worksheet and curtailment notice. */
@Component
class SupplyForms {
    private static final String NOTICE = "supply/noticePdf";

    private final Pdfs pdfs;
    private final Settings settings;
    private final Library library;
    private final Sheets sheets;
    private final Curtailments curtailments;

    SupplyForms(Pdfs pdfs, Settings settings, Library library, Sheets sheets, Curtailments curtailments) {
        this.pdfs = pdfs;
        this.settings = settings;
        this.library = library;
        this.sheets = sheets;
        this.curtailments = curtailments;
    }

    byte[] worksheet(long id) {
        Sheet sheet = sheets.get(id);
        return pdfs.render(
                "supply/worksheetPdf",
                Map.of(
                        "office",
                        Letterhead.from(settings),
                        "sheet",
                        sheet,
                        "working",
                        sheets.working(id),
                        "book",
                        library.book(sheet.book())));
    }

    byte[] notice(long id, long serviceId) {
        return pdfs.render(NOTICE, noticeOf(curtailments.get(id)).apply(curtailments.share(id, serviceId)));
    }

    /** A notice for everyone who must cut, read a batch at a time. */
    void notices(Curtailment curtailment, OutputStream out) {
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
                Paragraph.of(book, Apportionment.terms(book).statements(), Map.of());
        return share -> Map.of("office", office, "curtailment", curtailment, "share", share, "paragraphs", paragraphs);
    }
}
