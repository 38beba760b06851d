package org.ratebook.office.platform.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import gg.jte.Content;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.office.platform.web.Templates;
import org.ratebook.office.testing.Reply;

class PdfsTest {
    private final Pdfs pdfs = new Pdfs(new Templates());

    PdfsTest() throws IOException {}

    private static Map<String, Object> document(String html) {
        return Map.of("title", "Test", "content", (Content) out -> out.writeContent(html));
    }

    @Test
    void namesPrintInAnEmbeddedFont() throws IOException {
        byte[] pdf = pdfs.render("print/document", document("<p>José Muñoz, <b>Nguyễn</b> &amp; Петров – 王</p>"));
        assertThat(Reply.pdfText(pdf)).isEqualTo("José Muñoz, Nguyễn & Петров – ? Page 1 of 1");
        try (var loaded = Loader.loadPDF(pdf)) {
            var resources = loaded.getPage(0).getResources();
            assertThat(resources.getFontNames()).hasSize(2);
            for (COSName font : resources.getFontNames()) {
                assertThat(resources.getFont(font).isEmbedded()).isTrue();
            }
        }
    }

    @Test
    void eachDocumentOfAPrintFileNumbersItsOwnPages() {
        var file = new ByteArrayOutputStream();
        pdfs.write("print/document", List.of(document("Ana<p class='new-page'>more</p>"), document("Bo")), file);
        assertThat(Reply.pdfText(file.toByteArray())).isEqualTo("Ana Page 1 of 2 more Page 2 of 2 Bo Page 1 of 1");
    }

    @Test
    void nothingIsFetchedFromTheNetworkOrTheDisk(@TempDir Path folder) throws IOException {
        var requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(404, -1);
        });
        server.start();
        Path style = Files.writeString(folder.resolve("hide.css"), "p { display: none }");
        try {
            Content links = out -> out.writeContent("<link rel='stylesheet' href='%s'>".formatted(style.toUri()));
            var model = new HashMap<>(document("<p>Shown</p><img src='http://127.0.0.1:%d/a.png'>"
                    .formatted(server.getAddress().getPort())));
            model.put("head", links);
            assertThat(Reply.pdfText(pdfs.render("print/document", model))).startsWith("Shown");
        } finally {
            server.stop(0);
        }
        assertThat(requests).hasValue(0);
    }
}
