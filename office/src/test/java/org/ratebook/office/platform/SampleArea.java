package org.ratebook.office.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.Content;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.audit.AuditCheck;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.files.ExportFile;
import org.ratebook.office.platform.files.Exporter;
import org.ratebook.office.platform.files.ImportFile;
import org.ratebook.office.platform.files.ImportResult;
import org.ratebook.office.platform.files.Importer;
import org.ratebook.office.platform.mail.AttachmentSource;
import org.ratebook.office.platform.navigation.SearchResult;
import org.ratebook.office.platform.navigation.SearchSource;
import org.ratebook.office.platform.web.Chart;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Templates;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.Urls;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.ModelAndView;

/** A tiny business area, built as a real one is, that keeps "gifts" as rows of the settings table. */
@Controller
@Requires(Permission.VIEW)
public class SampleArea implements Importer, Exporter, SearchSource, WorkSource, AttachmentSource {
    public record Giver(String name, @Nullable String email) {}

    public record Gift(
            String id,
            Money amount,
            LocalDate on,
            Tone tone,
            boolean receipt,
            @Nullable BigDecimal share,
            @Nullable Giver giver,
            List<Long> tags,
            Map<String, String> notes) {}

    private final SqlClient jdbc;
    private final Templates templates;

    SampleArea(SqlClient jdbc, Templates templates) {
        this.jdbc = jdbc;
        this.templates = templates;
    }

    @Bean
    static AuditCheck sampleCheck(SqlClient jdbc) {
        return AuditCheck.query(
                "No gift is of 13.00", jdbc, "select key from setting where key like 'gift %' and value = '13.00'");
    }

    @PostMapping("/api/v1/gifts")
    @Requires(Permission.TAKE_PAYMENTS)
    @ResponseBody
    @ResponseStatus(HttpStatus.CREATED)
    Gift give(@RequestBody Gift gift) {
        if (!add(gift.id(), gift.amount())) {
            throw new Refusal("This gift is already there.", "Give another.");
        }
        return gift;
    }

    @GetMapping("/api/v1/gifts")
    @ResponseBody
    Paged<String> gifts(Paging paging) {
        return paging.fetch(
                jdbc.sql(
                        "select substr(key, 6) from setting where key like 'gift %' order by key limit :limit offset :offset"),
                String.class);
    }

    @GetMapping("/gifts/{id}")
    ModelAndView page(@PathVariable String id) {
        Chart chart = Chart.bars("Gifts", "$", List.of("Jan", "Feb", "<b>Mar</b>"))
                .with("Given", Arrays.asList(Money.of("1200.50"), null, Money.of("310")));
        Content figure = out -> out.writeContent(templates.render("ui/chart", Map.of("chart", chart)));
        return Pages.show("ui/page", "title", "Gift " + id, "content", figure);
    }

    private boolean add(String id, Money amount) {
        return jdbc.sql("insert into setting values (?, ?) on conflict do nothing")
                        .params("gift " + id, amount)
                        .update()
                == 1;
    }

    @Override
    public String kind() {
        return "gifts";
    }

    @Override
    public String description() {
        return "Gifts, for tests. Columns: id, amount.";
    }

    @Override
    public Kind fileKind() {
        return new Kind(kind(), Permission.SERVE_CUSTOMERS, description());
    }

    @Override
    public ImportResult load(ImportFile file) {
        Map<String, Long> lines = new HashMap<>();
        List<Boolean> added = new ArrayList<>();
        file.eachRow(List.of("id", "amount"), row -> {
            added.add(add(row.id("id"), row.money("amount")));
            lines.put(row.id("id"), row.line());
        });
        if (lines.containsKey("reserved")) {
            file.reject(lines.get("reserved"), "this id is reserved", "Use another.");
        }
        return new ImportResult(Collections.frequency(added, true), 0, Collections.frequency(added, false));
    }

    @Override
    public void write(ExportFile out) {
        out.query(
                "select substr(key, 6) as id, value::numeric as amount from setting where key like ? order by key",
                "gift %");
    }

    @Override
    public List<SearchResult> search(String text, int limit) {
        return jdbc
                .sql("select substr(key, 6) from setting where starts_with(key, ?) order by key limit ?")
                .params("gift " + text, limit)
                .query(String.class)
                .list()
                .stream()
                .map(id -> new SearchResult("gift", id, "", Urls.fill("/gifts/{id}", id), id.equals(text)))
                .toList();
    }

    @Override
    public List<WorkItem> waiting(LocalDate today) {
        return List.of(new WorkItem(
                search("", 100).size(), "Gifts to thank", "/search", Tone.INFO, Permission.SERVE_CUSTOMERS));
    }

    @Override
    public byte[] render(String reference) {
        if (reference.equals("missing")) {
            throw new NotFound("Gift " + reference);
        }
        return ("Gift " + reference).getBytes(UTF_8);
    }
}
