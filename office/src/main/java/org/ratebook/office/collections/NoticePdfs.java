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
        List<Long> ids =
                jdbc.sql("""
                        select max(id) from notice where sent_on = ? and delivery = 'mail' and withdrawn_for is null and not overtaken
                        group by account_id, addressee, address, pay_by, arrears order by account_id, 1""").param(day).query((row, index) -> row.getLong(1)).list();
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
        List<IssuedNotice> letter = letter(id);
        return Map.of(
                "notice",
                letter.get(letter.size() - 1),
                "wording",
                letter.stream()
                        .flatMap(notice -> wording(notice).stream())
                        .distinct()
                        .toList(),
                "office",
                office,
                "translations",
                letter.stream().allMatch(notice -> notice.languages().isEmpty()) ? "" : translations);
    }

    /** The notices that went to the same person on the same day, and asked the same, are one letter. */
    private List<IssuedNotice> letter(long id) {
        List<IssuedNotice> letter = jdbc.sql(IssuedNotice.SELECT + """
                        join notice own on own.id = ? and own.account_id = n.account_id
                        where n.id = own.id or (n.sent_on, n.delivery, n.addressee, n.address, n.pay_by, n.arrears, n.withdrawn_for, own.withdrawn_for)
                            is not distinct from (own.sent_on, own.delivery, own.addressee, own.address, own.pay_by, own.arrears, null, null)
                        order by n.id""")
                .param(id)
                .query(IssuedNotice.class)
                .list();
        return letter.isEmpty() ? List.of(notices.get(id)) : letter;
    }
}
