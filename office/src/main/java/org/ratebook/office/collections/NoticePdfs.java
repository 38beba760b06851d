package org.ratebook.office.collections;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.decision.Paragraph;
import org.ratebook.office.platform.mail.AttachmentSource;
import org.ratebook.office.platform.pdf.Pdfs;
import org.ratebook.office.platform.settings.Letterhead;
import org.ratebook.office.platform.settings.Settings;
import org.ratebook.office.platform.web.Downloads;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import tools.jackson.databind.json.JsonMapper;

/** Prints notices, one at a time or a day's mail at once, from the wording that each was given with. */
@Service
public class NoticePdfs implements AttachmentSource {

    static final String KIND = "notice";
    private static final String TEMPLATE = "collections/noticePdf";

    private final JdbcClient jdbc;
    private final JsonMapper json;
    private final Notices notices;
    private final Pdfs pdfs;
    private final Settings settings;

    NoticePdfs(JdbcClient jdbc, JsonMapper json, Notices notices, Pdfs pdfs, Settings settings) {
        this.jdbc = jdbc;
        this.json = json;
        this.notices = notices;
        this.pdfs = pdfs;
        this.settings = settings;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public byte[] render(String reference) {
        return pdf(Long.parseLong(reference));
    }

    public byte[] pdf(long id) {
        return pdfs.render(TEMPLATE, model(id, Letterhead.from(settings), translations()));
    }

    ResponseEntity<Resource> mailOf(LocalDate day) {
        List<Long> ids = jdbc.sql(
                        "select id from notice where sent_on = ? and delivery = 'mail' and withdrawn_for is null order by account_id, id")
                .param(day)
                .query((row, index) -> row.getLong(1))
                .list();
        if (ids.isEmpty()) {
            throw new Refusal("No notice is in the mail of " + day + ".", "Choose a day from the list of notices.");
        }
        Letterhead office = Letterhead.from(settings);
        String translations = translations();
        Iterable<Map<String, Object>> models =
                () -> ids.stream().map(id -> model(id, office, translations)).iterator();
        return Downloads.large(
                "notices-" + day + ".pdf", MediaType.APPLICATION_PDF, out -> pdfs.write(TEMPLATE, models, out));
    }

    List<Paragraph> wording(IssuedNotice notice) {
        return List.of(json.readValue(notice.wording(), Paragraph[].class));
    }

    private String translations() {
        return settings.text(CollectionsOffice.TRANSLATIONS);
    }

    private Map<String, Object> model(long id, Letterhead office, String translations) {
        IssuedNotice notice = notices.get(id);
        return Map.of(
                "notice",
                notice,
                "wording",
                wording(notice),
                "office",
                office,
                "translations",
                notice.languages().isEmpty() ? "" : translations);
    }
}
