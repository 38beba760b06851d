package org.ratebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ratebook.cli.SqlInCode.Statement;

/** The areas keep their order in SQL as they do in Java. No database is needed. */
class TableOwnersTest {
    @Test
    void everyTableHasAnOwnerAndViewsReadOnlyWhatTheirOwnersMay() throws IOException {
        assertThat(new TableOwners("").faultsOfTheSchema()).isEmpty();
    }

    @Test
    void anAreaUsesOnlyItsOwnTablesAndWhatEarlierAreasPublish() throws IOException {
        SqlInCode office = SqlInCode.ofTheOffice();

        assertThat(office.statements()).hasSizeGreaterThan(500);
        assertThat(faults(office)).isEmpty();
    }

    @Test
    void everyStatementIsWholeWhenItIsCompiled() throws IOException {
        assertThat(SqlInCode.ofTheOffice().assembled())
                .as("places that put SQL together as they run")
                .isEmpty();
    }

    @Test
    void pagesAndApiRoutesHoldNoSql() throws IOException {
        assertThat(SqlInCode.ofTheOffice().statements())
                .filteredOn(Statement::inController)
                .isEmpty();
    }

    @Test
    void aNewTableWithoutAnOwnerOrAViewOfAnothersTableIsFound() throws IOException {
        var owners = new TableOwners("""
                create table billing_memo (id bigint);
                create view billing_payer as select name from account;
                drop table debit_skip;
                """);

        assertThat(owners.faultsOfTheSchema())
                .containsExactly(
                        "The table billing_memo has no owner in owners.txt",
                        "The view billing_payer uses account, which belongs to accounts",
                        "owners.txt lists debit_skip, which no migration leaves");
    }

    @Test
    void eachWayOfReachingIntoAnotherAreaIsFound() throws IOException {
        SqlInCode planted = planted("""
                jdbc.sql("select b.id, meter, account from bill b join accounts_account using (account_id)");
                jdbc.sql("select * from bill b join " + TABLE + " a on a.id = b.account_id");
                jdbc.sql("select * from bill b join bill_part p on p.bill_id = b.id, service s");
                jdbc.sql(flag ? "select 1" : "select (select count(*) from payments_payment)");
                jdbc.sql("update accounts_service set cycle = 1");
                jdbc.sql("delete from ledger_account_balance");
                jdbc.sql("select from accounts_account for no key update");
                jdbc.sql("select nextval('notice_id_seq'), ledger_lines_balance(0, null, null)");
                copy.stream("meter_read (meter_id)", rows -> {});
                """);

        assertThat(faults(planted))
                .containsExactly(
                        "Planted.java:2 uses account, which belongs to accounts",
                        "Planted.java:3 uses service, which belongs to accounts",
                        "Planted.java:4 reads payments_payment, but payments comes after billing",
                        "Planted.java:5 writes through the view accounts_service",
                        "Planted.java:6 writes through the view ledger_account_balance",
                        "Planted.java:7 locks rows through the view accounts_account",
                        "Planted.java:8 uses notice, which belongs to collections",
                        "Planted.java:8 uses ledger_lines_balance, which belongs to ledger",
                        "Planted.java:9 uses meter_read, which belongs to metering");
        assertThat(planted.statements()).allMatch(Statement::inController);
    }

    @Test
    void eachWayOfSplicingInAFragmentIsFound() {
        SqlInCode planted = planted("""
                jdbc.sql(sql);
                jdbc.sql("select * from bill where " + condition);
                jdbc.sql("select * from bill where %s".formatted(condition));
                jdbc.sql(flag ? condition : "select 1");
                jdbc.sql(sql + " limit 1");
                sql += condition;
                run(jdbc, copy, condition, "", flag);
                java.util.List.of(condition).forEach(jdbc::sql);
                copy.stream(condition, rows -> {});
                """);

        assertThat(planted.assembled())
                .map(place -> place.replace("Planted.java:", ""))
                .containsExactly("2", "3", "4", "5", "6", "7", "8", "9");
    }

    private static List<String> faults(SqlInCode code) throws IOException {
        var owners = new TableOwners("");
        return code.statements().stream()
                .flatMap(each -> owners.faults(each.area(), each.place(), each.text()).stream())
                .toList();
    }

    /** The lines given begin on the file's first. */
    private static SqlInCode planted(String lines) {
        String start = """
                package org.ratebook.office.billing.pages;
                import org.ratebook.office.platform.database.Copy;
                import org.springframework.jdbc.core.simple.JdbcClient;
                @org.springframework.stereotype.Controller
                class Planted {
                    static final String TABLE = "account";
                    void run(JdbcClient jdbc, Copy copy, String sql, String condition, boolean flag) {
                """;
        return SqlInCode.of(Map.of("Planted.java", start.replace('\n', ' ') + lines + "}}"));
    }
}
