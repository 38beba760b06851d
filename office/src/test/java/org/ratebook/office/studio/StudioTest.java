package org.ratebook.office.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.ratebook.formats.book.BookArchive;
import org.ratebook.formats.table.InputFile;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.platform.Role;
import org.ratebook.office.studio.files.ProposedValues;
import org.ratebook.office.testing.OfficeTest;
import org.ratebook.office.testing.Reply;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

/** Works the studio as a clerk would, through its pages, and reads the answers from its API. */
abstract class StudioTest extends OfficeTest {
    @Autowired
    Town town;

    StudioTown history;

    @BeforeEach
    final void supplyValues() {
        history = new StudioTown(town, office().get(BillRuns.class));
        today("2024-03-05");
        importText("values", StudioTown.VALUES);
    }

    /** The path of a new draft. */
    String draft(String book) {
        return as(Role.CLERK)
                .post("/studio/drafts", "book", book, "name", "Next year")
                .path();
    }

    Reply api(String draft, String action, String json) {
        return as(Role.CLERK).postJson("/api/v1" + draft + action, json);
    }

    JsonNode study(String draft) {
        api(draft, "/study", "{\"from\": \"2022-01-01\", \"to\": \"2024-12-31\"}");
        return as(Role.CLERK).get("/api/v1" + draft + "/study").json().get("comparison");
    }

    Reply adopt(String draft, String effective) {
        return as(Role.MANAGER).post(draft + "/adoption", "resolution", "24-07", "effective", effective);
    }

    Map<String, String> files(String draft) {
        return new HashMap<>(BookArchive.read(
                InputFile.of("draft.zip", as(Role.CLERK).get(draft + "/files").bytes()), Set.of(ProposedValues.FILE)));
    }

    Reply upload(String draft, String file, String old, String replacement) {
        Map<String, String> files = files(draft);
        assertThat(files.get(file)).contains(old);
        files.put(file, files.get(file).replace(old, replacement));
        return as(Role.CLERK).upload(draft + "/files", "edited.zip", BookArchive.write("edited", files));
    }

    /** Each as "name before after". */
    static List<String> sums(JsonNode sums) {
        return sums.valueStream()
                .map(sum -> sum.get("name").asString() + " " + amounts(sum))
                .toList();
    }

    static String amounts(JsonNode sum) {
        return sum.get("before").asString() + " " + sum.get("after").asString();
    }
}
