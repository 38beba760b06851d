package org.ratebook.formats.usage.greenbutton;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.exc.WstxLazyException;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.table.InputFile;

/** Streams the resources out of Green Button XML, holding one entry at a time. Namespaces and prefixes are ignored. */
final class EspiParser {
    private static final int DEEPEST = 64;
    private static final int LONGEST_TEXT = 100_000;
    private static final int LONGEST_TAG = 1_000_000;
    private static final int MOST_IN_ENTRY = 500_000;
    private static final int MOST_FIELDS = 100;
    private static final Set<String> KINDS = Set.of("UsagePoint", "MeterReading", "ReadingType", "IntervalBlock");

    private final InputFile file;
    private final boolean withReadings;
    private final Consumer<EspiResource> action;
    private final List<EspiResource> entry = new ArrayList<>();
    private final List<EspiResource> open = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private EspiResource.Links links = new EspiResource.Links();
    private @Nullable Map<String, String> reading;
    private long readingLine;
    private long blankLines;
    private int held;
    private long sinceEvent;

    private EspiParser(InputFile file, boolean withReadings, Consumer<EspiResource> action) {
        this.file = file;
        this.withReadings = withReadings;
        this.action = action;
    }

    static void parse(InputFile file, boolean withReadings, Consumer<EspiResource> action) {
        new EspiParser(file, withReadings, action).run();
    }

    private void run() {
        // XML forbids anything before its declaration, but a download often begins with a blank line.
        String head = file.head();
        String blank = head.substring(0, head.indexOf('<'));
        blankLines = blank.chars().filter(c -> c == '\n').count();
        XMLStreamReader xml = null;
        try (Reader in = file.text()) {
            if (in.skip(blank.length()) == blank.length()) {
                xml = factory().createXMLStreamReader(new Bounded(in));
                walk(xml);
            }
        } catch (IOException e) {
            throw file.unreadable(e);
        } catch (XMLStreamException | WstxLazyException e) {
            String detail = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            throw refusal(
                    xml == null ? 1 : line(xml),
                    "the XML is damaged, cut short or over a limit: " + detail.replaceFirst("^\\[[\\w.]+] ", ""),
                    "Download the file again.");
        }
    }

    private void walk(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            sinceEvent = 0;
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> start(xml);
                case XMLStreamConstants.END_ELEMENT -> end(name(xml));
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> characters(xml);
                case XMLStreamConstants.DTD ->
                    throw refusal(
                            line(xml),
                            "the file has a DOCTYPE, which Green Button data never has, and entities are not read",
                            "Download the XML data itself rather than a web page, or remove the DOCTYPE.");
                default -> {}
            }
        }
        finishEntry();
    }

    private void start(XMLStreamReader xml) {
        String name = name(xml);
        text.setLength(0);
        if (name.equals("IntervalReading") && !open.isEmpty()) {
            reading = new HashMap<>();
            readingLine = line(xml);
            hold(withReadings ? 1 : 0, xml);
        } else if (name.equals("entry")) {
            finishEntry();
        } else if (name.equals("link")) {
            link(xml);
            hold(1, xml);
        } else if (KINDS.contains(name)) {
            EspiResource resource = new EspiResource(name, line(xml), links);
            open.add(resource);
            entry.add(resource);
            hold(1, xml);
        }
    }

    private void end(String name) {
        if (name.equals("entry")) {
            finishEntry();
        } else if (!open.isEmpty()) {
            EspiResource resource = open.get(open.size() - 1);
            if (name.equals(resource.kind())) {
                open.remove(open.size() - 1);
            } else if (reading != null && name.equals("IntervalReading")) {
                finishReading(resource, reading);
            } else if (reading == null || withReadings) {
                Map<String, String> fields = reading == null ? resource.fields() : reading;
                if (fields.size() < MOST_FIELDS) {
                    fields.putIfAbsent(name, text.toString().strip());
                }
            }
        }
        text.setLength(0);
    }

    private void characters(XMLStreamReader xml) {
        if (text.length() + xml.getTextLength() > LONGEST_TEXT) {
            throw refusal(line(xml), "an element has over " + LONGEST_TEXT + " characters of text", "Remove it.");
        }
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
    }

    private void finishReading(EspiResource block, Map<String, String> fields) {
        if (withReadings) {
            block.readings()
                    .add(new EspiResource.Reading(
                            readingLine,
                            fields.getOrDefault("start", ""),
                            fields.getOrDefault("duration", ""),
                            fields.getOrDefault("value", ""),
                            fields.getOrDefault("quality", "")));
        }
        reading = null;
    }

    private void finishEntry() {
        entry.forEach(action);
        entry.clear();
        links = new EspiResource.Links();
        held = 0;
    }

    private void link(XMLStreamReader xml) {
        String href = Objects.toString(xml.getAttributeValue(null, "href"), "").strip();
        String address = href.endsWith("/") ? href.substring(0, href.length() - 1) : href;
        switch (address.isEmpty() ? "" : Objects.toString(xml.getAttributeValue(null, "rel"), "")) {
            case "self" -> links.self().add(address);
            case "up" -> links.up().add(address);
            case "related" -> links.related().add(address);
            default -> {}
        }
    }

    private void hold(int more, XMLStreamReader xml) {
        held += more;
        if (held > MOST_IN_ENTRY) {
            throw refusal(line(xml), "one entry has over " + MOST_IN_ENTRY + " readings", "Download a shorter period.");
        }
    }

    private static String name(XMLStreamReader xml) {
        String name = xml.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    private long line(XMLStreamReader xml) {
        return xml.getLocation().getLineNumber() + blankLines;
    }

    private Refusal refusal(long line, String cause, String remedy) {
        return new Refusal(Problem.at(file.name(), line, cause, remedy));
    }

    /** The XML parser limits text and attributes, but would hold a name of any length. */
    private final class Bounded extends FilterReader {
        Bounded(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int read = in.read(buffer, offset, length);
            sinceEvent += read;
            if (sinceEvent > LONGEST_TAG) {
                throw new IOException("a tag or comment has over " + LONGEST_TAG + " characters");
            }
            return read;
        }
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(WstxInputProperties.P_INPUT_PARSING_MODE, WstxInputProperties.PARSING_MODE_DOCUMENTS);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, DEEPEST);
        factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, LONGEST_TEXT);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, LONGEST_TEXT);
        return factory;
    }
}
