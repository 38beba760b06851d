package org.ratebook.office.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Field;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.office.ledger.sql.GlCodeStore;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.files.ImportResult;
import org.ratebook.office.testing.MoneyTest;
import org.springframework.beans.factory.annotation.Autowired;

class GlCodesTest extends MoneyTest {
    @Autowired
    GlCodes codes;

    @Test
    void everyStandardAccountHasACodeBeforeTheCitySetsAny() throws IllegalAccessException {
        List<String> coded = office().get(GlCodeStore.class).all().stream()
                .map(coding -> coding.takes().glAccount())
                .toList();

        assertThat(coded).hasSameSizeAs(GlAccount.class.getFields());
        for (Field constant : GlAccount.class.getFields()) {
            assertThat(coded).contains(constant.get(null).toString());
        }
    }

    @Test
    void theExportUsesTheNearestCodeThatTheCityHasSet() {
        long entry = ledger.post(Posting.of("k", EntryKind.CORRECTION, day("01-05"), "Correction")
                .account(account.id())
                .clause("=Rule 17")
                .charge(GlAccount.REVENUE.under("gas").under("delivery"), Money.of("30.00"))
                .charge(GlAccount.REVENUE.under("gasoline"), Money.of("2.00"))
                .build());
        String chart =
                "gl_account,code,title\nreceivable,010-1200,Utility receivables\nrevenue:gas,520-4010,Gas sales\n";

        assertThat(importText("gl-codes", chart)).isEqualTo(new ImportResult(2, 0, 0));
        assertThat(importText("gl-codes", chart)).isEqualTo(new ImportResult(0, 0, 2));

        assertThat(exportText("ledger").lines())
                .containsExactly(
                        "entry,date,account,kind,gl,debit,credit,clause",
                        entry + ",2024-01-05,01001,correction,010-1200,32.00,0.00,'=Rule 17",
                        entry + ",2024-01-05,01001,correction,520-4010,0.00,30.00,'=Rule 17",
                        entry + ",2024-01-05,01001,correction,4000,0.00,2.00,'=Rule 17");
    }

    @Test
    void anUnknownAccountIsRefusedWithTheChoices() {
        assertThatThrownBy(() -> importText("gl-codes", "gl_account,code,title\nrevenues,1,Sales\n"))
                .hasMessageContainingAll("\"revenues\"", "revenue, transfers");
    }

    @Test
    void anAdministratorSetsAndClearsACode() {
        assertThat(as(Role.ADMINISTRATOR)
                        .post("/ledger/codes", "glAccount", "cash", "code", "101-01", "title", "Pooled cash")
                        .text())
                .contains("101-01", "Pooled cash");
        assertThat(as(Role.ADMINISTRATOR)
                        .post("/ledger/codes/clear", "glAccount", "cash")
                        .text())
                .contains("1010")
                .doesNotContain("101-01");
    }
}
