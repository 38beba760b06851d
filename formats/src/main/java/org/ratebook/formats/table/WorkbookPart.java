package org.ratebook.formats.table;

import com.ctc.wstx.exc.WstxLazyException;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ratebook.engine.Refusal;

/** Checks one XML part of a workbook against size and depth limits, because the workbook library has none. */
final class WorkbookPart extends FilterInputStream {
    private static final int DEEPEST = 64;
    private static final Pattern CELL_ADDRESS = Pattern.compile("[A-Z]{1,3}\\d{1,7}");

    /** What the library holds in memory whole: a row, and a shared text. */
    private static final Set<String> HELD = Set.of("row", "si");

    private final InputFile file;
    private long sinceRelease;

    private WorkbookPart(InputFile file, InputStream in) {
        super(in);
        this.file = file;
    }

    static void check(InputFile file, InputStream in) throws IOException {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        try (WorkbookPart part = new WorkbookPart(file, in)) {
            part.walk(factory.createXMLStreamReader(part));
        } catch (XMLStreamException | WstxLazyException malformed) {
            throw new IOException(malformed);
        }
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = in.read(buffer, offset, length);
        sinceRelease += read;
        if (sinceRelease > 2 * FileLimits.MEGABYTE) {
            throw tooLong();
        }
        return read;
    }

    private void walk(XMLStreamReader xml) throws XMLStreamException {
        int depth = 0;
        int held = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                int step = xml.isStartElement() ? 1 : -1;
                depth += step;
                held += HELD.contains(xml.getLocalName()) ? step : 0;
            }
            if (event == XMLStreamConstants.DTD || depth > DEEPEST || (held > 0 && isBeyondLastColumn(xml))) {
                throw file.refusal(
                        "the workbook has a DOCTYPE, nests over " + DEEPEST + " deep, or has a cell that no sheet can",
                        "Open it in a spreadsheet and save it again, as xlsx or CSV.");
            }
            if (xml.isCharacters() && xml.getTextLength() > FileLimits.ROW_CHARACTERS) {
                throw tooLong();
            }
            sinceRelease = held > 0 ? sinceRelease : 0;
        }
    }

    private static boolean isBeyondLastColumn(XMLStreamReader xml) {
        String address =
                xml.isStartElement() && xml.getLocalName().equals("c") ? xml.getAttributeValue(null, "r") : null;
        return address != null && !CELL_ADDRESS.matcher(address).matches();
    }

    private Refusal tooLong() {
        return file.refusal(
                "the workbook has a cell of over " + FileLimits.ROW_CHARACTERS + " characters, or a row of over 2 MB",
                "Remove it, and save the workbook again.");
    }
}
