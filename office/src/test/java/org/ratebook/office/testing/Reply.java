package org.ratebook.office.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The office's answer to a request, after any redirects. */
public record Reply(HttpResponse<byte[]> response) {
    public int status() {
        return response.statusCode();
    }

    /** Where the redirects ended. */
    public String path() {
        return response.uri().getPath();
    }

    /** Empty if it was not sent. */
    public String header(String name) {
        return response.headers().firstValue(name).orElse("");
    }

    public byte[] bytes() {
        return response.body();
    }

    public String body() {
        return new String(bytes(), UTF_8);
    }

    public Document html() {
        return Jsoup.parse(body());
    }

    /** What a reader sees: a page's main part or a PDF's words, with single spaces, and otherwise the body. */
    public String text() {
        if (header("Content-Type").startsWith("application/pdf")) {
            return pdfText(bytes());
        }
        if (!header("Content-Type").startsWith("text/html")) {
            return body();
        }
        Document page = html();
        return requireNonNullElse(page.selectFirst("main"), page).text();
    }

    public JsonNode json() {
        return JsonMapper.shared().readTree(bytes());
    }

    public static String pdfText(byte[] pdf) {
        try (var document = Loader.loadPDF(pdf)) {
            var reader = new PDFTextStripper();
            reader.setSortByPosition(true);
            return reader.getText(document).replaceAll("\\s+", " ").strip();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public String toString() {
        return status() + " " + path() + ": " + text();
    }
}
