package org.ratebook.office.platform.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.io.MemoryUsageSetting;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jsoup.Jsoup;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.web.Templates;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Service;
import org.springframework.util.StreamUtils;

/**
 * Renders templates as PDF. The renderer understands CSS 2.1 and fetches nothing: an image must be a {@code data:}
 * address. The font covers Latin, Greek and Cyrillic; any other character prints as a question mark.
 */
@Service
public class Pdfs {
    private static final String FAMILY = "Liberation Sans";

    private final Templates templates;
    private final String stylesheet;

    Pdfs(Templates templates) throws IOException {
        XRLog.setLoggingEnabled(false);
        this.templates = templates;
        this.stylesheet = new ClassPathResource("print/print.css").getContentAsString(UTF_8);
    }

    public byte[] render(String template, Map<String, ?> model) {
        var pdf = new ByteArrayOutputStream();
        write(template, List.of(model), pdf);
        return pdf.toByteArray();
    }

    /**
     * Writes one file of many documents, each starting on a new page and numbering its own. Finished pages wait in a
     * temporary file, and the font is embedded once. The stream is left open.
     */
    public void write(String template, Iterable<? extends Map<String, ?>> models, OutputStream out) {
        try (var pdf = new PDDocument(MemoryUsageSetting.setupMixed(16 << 20).streamCache)) {
            PDFont regular = font(pdf, "Regular");
            PDFont bold = font(pdf, "Bold");
            for (Map<String, ?> model : models) {
                var builder = new PdfRendererBuilder();
                builder.usePDDocument(pdf)
                        .withProducer("Ratebook")
                        .useFont(new PDFontSupplier(regular), FAMILY, 400, FontStyle.NORMAL, true)
                        .useFont(new PDFontSupplier(bold), FAMILY, 700, FontStyle.NORMAL, true)
                        .useReplacementText("?")
                        .useExternalResourceAccessControl(
                                (address, type) -> address.startsWith("data:"),
                                ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI)
                        .withW3cDocument(new W3CDom().fromJsoup(page(template, model)), null);
                try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
                    renderer.createPDFWithoutClosing();
                }
            }
            if (pdf.getNumberOfPages() == 0) {
                throw new Refusal("There is nothing to print.", "Choose something that has documents.");
            }
            pdf.save(StreamUtils.nonClosing(out));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Document page(String template, Map<String, ?> model) {
        Document page = Jsoup.parse(templates.render(template, model));
        page.head().prependElement("style").appendChild(new DataNode(stylesheet));
        return page;
    }

    private static PDFont font(PDDocument pdf, String weight) throws IOException {
        try (InputStream file = new ClassPathResource("print/LiberationSans-" + weight + ".ttf").getInputStream()) {
            return PDType0Font.load(pdf, file);
        }
    }
}
