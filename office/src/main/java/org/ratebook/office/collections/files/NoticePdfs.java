package org.ratebook.office.collections.files;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.decision.Paragraph;
import org.ratebook.office.collections.CollectionsConfiguration;
import org.ratebook.office.collections.IssuedNotice;
import org.ratebook.office.collections.Notices;
import org.ratebook.office.collections.sql.NoticeStore;
import org.ratebook.office.collections.sql.NoticeStore.Mailed;
import org.ratebook.office.platform.mail.AttachmentSource;
import org.ratebook.office.platform.pdf.Pdfs;
import org.ratebook.office.platform.settings.Letterhead;
import org.ratebook.office.platform.settings.Settings;
import org.ratebook.office.platform.web.Downloads;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Service;
import tools.jackson.databind.json.JsonMapper;

/** Prints one notice or a day's mail, from the wording that was stored with each notice. */
@Service
public record NoticePdfs(NoticeStore store, JsonMapper json, Notices notices, Pdfs pdfs, Settings settings)
        implements AttachmentSource {

    public static final String KIND = "notice";
    private static final String TEMPLATE = "collections/noticePdf";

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

    public ResponseEntity<Resource> mailOf(LocalDate day) {
        List<Long> ids = store.mailedOn(day).stream()
                .collect(groupingBy(Mailed::accountId, LinkedHashMap::new, toList()))
                .values()
                .stream()
                .flatMap(own -> letters(own).stream())
                .map(letter -> letter.get(letter.size() - 1))
                .toList();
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

    public List<Paragraph> wording(IssuedNotice notice) {
        return List.of(json.readValue(notice.wording(), Paragraph[].class));
    }

    private String translations() {
        return settings.text(CollectionsConfiguration.TRANSLATIONS);
    }

    private Map<String, Object> model(long id, Letterhead office, String translations) {
        List<IssuedNotice> letter = letter(id);
        List<Paragraph> wording = letter.stream()
                .flatMap(notice -> wording(notice).stream())
                .distinct()
                .toList();
        String translated =
                letter.stream().allMatch(notice -> notice.languages().isEmpty()) ? "" : translations;
        return Map.of(
                "notice",
                letter.get(letter.size() - 1),
                "wording",
                wording,
                "office",
                office,
                "translations",
                translated);
    }

    /** The notices that are printed in the same letter as this notice. */
    private List<IssuedNotice> letter(long id) {
        IssuedNotice own = notices.get(id);
        List<Mailed> sameDay = store.sentWith(own);
        return letters(sameDay).stream()
                .filter(letter -> letter.contains(id))
                .findFirst()
                .map(letter -> letter.stream().map(notices::get).toList())
                .orElse(List.of(own));
    }

    /**
     * Groups one account's notices of a day into letters, each asking one person to pay one debt. Where a late close
     * produced the same kind of notice twice, the newer replaces the older.
     */
    private static List<List<Long>> letters(List<Mailed> notices) {
        List<List<Mailed>> letters = new ArrayList<>();
        for (Mailed notice : notices) {
            List<Mailed> letter = letters.stream()
                    .filter(each -> each.stream().anyMatch(notice::goesWith))
                    .findFirst()
                    .orElse(null);
            if (letter == null) {
                letter = new ArrayList<>();
                letters.add(letter);
            }
            letter.removeIf(notice::replaces);
            letter.add(notice);
        }
        return letters.stream()
                .map(letter -> letter.stream().map(Mailed::id).toList())
                .toList();
    }
}
