package org.ratebook.office.platform.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.Secrets;
import org.ratebook.office.platform.changes.Change;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.testing.OfficeTest;
import org.ratebook.office.testing.Reply;

class TransferTest extends OfficeTest {
    private static final String GIFTS = "id,amount\n007,12.50\n008,-3\n";
    private static final String NONE = "id,amount\n";

    @Test
    void repeatingAnImportChangesNothingAndIsNotLoggedAsAChange() {
        assertThat(importText("gifts", GIFTS)).isEqualTo(new ImportResult(2, 0, 0));
        assertThat(importText("gifts", GIFTS)).isEqualTo(new ImportResult(0, 0, 2));
        assertThat(exportText("gifts")).isEqualTo("id,amount\n007,12.50\n008,-3.00\n");
        assertThat(office().get(ChangeLog.class)
                        .about("import", "gifts", Paging.first(9))
                        .items())
                .extracting(Change::description)
                .containsExactly("Imported gifts.csv: 2 added, 0 changed, 0 unchanged.");
    }

    @Test
    void aDryRunCountsAndChangesNothing() {
        assertThat(importText("gifts", GIFTS, true)).isEqualTo(new ImportResult(2, 0, 0));
        assertThat(exportText("gifts")).isEqualTo(NONE);
    }

    @Test
    void everyBadRowIsListedInTheFilesOrderAndNoGoodOneIsKept() {
        String file = "id,amount\nreserved,1\ngood,1\n"
                + IntStream.range(0, 150).mapToObj(id -> id + ",lots\n").collect(joining());
        assertThatThrownBy(() -> importText("gifts", file))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.problems())
                                .extracting(Problem::where)
                                .hasSize(151)
                                .startsWith("gifts.csv, line 2", "gifts.csv, line 4")
                                .endsWith("gifts.csv, line 153"));
        assertThat(exportText("gifts")).isEqualTo(NONE);
    }

    @Test
    void aValueThatTheDatabaseCannotHoldRefusesTheFile() {
        String tooLongToIndex = Secrets.random(3000);
        assertThatThrownBy(() -> importText("gifts", GIFTS + "x" + tooLongToIndex + ",1\n"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("too large");
        assertThat(exportText("gifts")).isEqualTo(NONE);
    }

    @Test
    void twoImportsOfOneFileAtOnceAddItOnce() {
        assertThat(atOnce(2, () -> importText("gifts", GIFTS).added())).containsExactlyInAnyOrder(2L, 0L);
    }

    @Test
    void anUnknownKindListsTheKnownOnes() {
        assertThatThrownBy(() -> importText("presents", GIFTS))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("gifts");
    }

    @Test
    void aCheckedUploadIsImportedWithoutChoosingItAgain() {
        Reply checked =
                as(Role.CLERK).upload("/imports", "March.csv", GIFTS.getBytes(UTF_8), "kind", "gifts", "dryRun", true);
        assertThat(checked.text()).contains("March.csv can be imported: 2 added");
        assertThat(exportText("gifts")).isEqualTo(NONE);

        assertThat(as(Role.CLERK).post(checked.path() + "/confirm").text())
                .contains("Imported March.csv: 2 added", "clerk");
        assertThat(as(Role.CLERK).post(checked.path() + "/confirm").text()).contains("has been imported");
    }

    @Test
    void thePageShowsWhatToPutRight() {
        Reply refused =
                as(Role.CLERK).upload("/imports", "bad.csv", "id,amount\na,<b>\n".getBytes(UTF_8), "kind", "gifts");
        assertThat(refused.text()).contains("nothing was changed", "bad.csv, line 2", "<b>");
    }

    @Test
    void eachKindNeedsItsOwnPermission() {
        assertThat(as(Role.CASHIER)
                        .upload("/imports", "g.csv", GIFTS.getBytes(UTF_8), "kind", "gifts")
                        .status())
                .isEqualTo(403);
        assertThat(as(Role.CASHIER)
                        .upload("/api/v1/imports/gifts", "g.csv", GIFTS.getBytes(UTF_8))
                        .status())
                .isEqualTo(403);
        assertThat(exportText("gifts")).isEqualTo(NONE);
    }

    @Test
    void exportedTextNeverBecomesAFormula() {
        importText("gifts", "id,amount\n=Muñoz(),-1\n");
        assertThat(as(Role.AUDITOR).get("/api/v1/exports/gifts").body()).isEqualTo("id,amount\n'=Muñoz(),-1.00\n");
        Reply download = as(Role.AUDITOR).get("/exports/gifts");
        assertThat(download.body()).isEqualTo("\uFEFFid,amount\n'=Muñoz(),-1.00\n");
        assertThat(download.header("Content-Disposition")).isEqualTo("attachment; filename=\"gifts.csv\"");
    }
}
