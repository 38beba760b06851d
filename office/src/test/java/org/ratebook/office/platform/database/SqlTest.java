package org.ratebook.office.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.testing.OfficeTest;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.Assert;

class SqlTest extends OfficeTest {
    private static final String AWKWARD = "tab\t line\n\r back\\ \"quote\" \\N {ñ,}";

    record Owner(String ownerName, int floor) {}

    record Thing(
            long id,
            String label,
            Money amount,
            @Nullable Exact share,
            Permission needs,
            LocalDate day,
            Instant at,
            List<String> notes,
            List<Money> parts) {}

    private static final Thing THING = new Thing(
            7,
            AWKWARD,
            Money.of("-12.30"),
            null,
            Permission.RUN_BILLS,
            LocalDate.of(2024, 2, 29),
            Instant.parse("2024-03-10T10:30:00Z"),
            List.of(AWKWARD, "NULL", ""),
            List.of(Money.of("0.05")));

    @Autowired
    TransactionTemplate transactions;

    @Autowired
    Copy copy;

    @Test
    void whatCopyWritesIsReadBackUnchanged() {
        transactions.executeWithoutResult(transaction -> {
            jdbc.sql("""
                    create temporary table thing (id bigint, label text, amount numeric(14,2), share numeric, needs text,
                        day date, at timestamptz, notes text[], parts numeric[], raw bytea) on commit drop""").update();
            long written = copy.into(
                    "thing",
                    Collections.nCopies(2000, THING),
                    (thing, row) -> row.add(thing.id())
                            .add(thing.label())
                            .add(thing.amount())
                            .add(thing.share())
                            .add(thing.needs())
                            .add(thing.day())
                            .add(thing.at())
                            .add(thing.notes())
                            .add(thing.parts())
                            .add(new byte[] {0, -1, 92}));
            assertThat(written).isEqualTo(2000);
            assertThat(jdbc.sql("select distinct * from thing")
                            .query(Thing.class)
                            .single())
                    .isEqualTo(THING);
            assertThat(jdbc.sql("select distinct raw from thing")
                            .query(byte[].class)
                            .single())
                    .containsExactly(0, -1, 92);
        });
    }

    @Test
    void aCopyThatFailsHalfWayLeavesNothingAndFreesItsConnection() {
        assertThatThrownBy(() -> transactions.executeWithoutResult(transaction ->
                        copy.into("setting", IntStream.range(0, 20_000).boxed().toList(), (number, row) -> {
                            Assert.state(number < 19_999, "stop");
                            row.add(number).add("value");
                        })))
                .hasMessage("stop");
        assertThat(jdbc.sql("select count(*) from setting").query(Long.class).single())
                .isZero();
    }

    @Test
    void parametersMayBeTheOfficesOwnTypes() {
        String expected = "-12.30 run-bills 2024-02-29 1710066600";
        assertThat(jdbc.sql("select concat_ws(' ', ?, ?, ?, extract(epoch from ?)::bigint)")
                        .params(THING.amount(), THING.needs(), THING.day(), THING.at())
                        .query(String.class)
                        .single())
                .isEqualTo(expected);
        assertThat(jdbc.sql("select concat_ws(' ', :amount, :needs, :day, extract(epoch from :at)::bigint)")
                        .paramSource(THING)
                        .query(String.class)
                        .single())
                .isEqualTo(expected);
    }

    @Test
    void arraysAndListsOfThemMayBeToo() {
        assertThat(jdbc.sql(
                                "select sum(a) from unnest(:amounts, :days, :ids) t(a, d, i) where 'clerk' in (:roles) and d < '2025-01-01'")
                        .param("amounts", new Money[] {Money.of("1.10"), Money.of("2.20")})
                        .param("days", new LocalDate[] {THING.day(), THING.day()})
                        .param("ids", new long[] {1, 2})
                        .param("roles", List.of(Role.CLERK, Role.MANAGER))
                        .query(Money.class)
                        .single())
                .isEqualTo(Money.of("3.30"));
    }

    @Test
    void anInnerRecordComesFromTheSameRowAndMayBeAbsent() {
        record Home(long id, @Nullable Owner owner) {}
        assertThat(jdbc.sql("select * from (values (1, 'Ana', 2), (2, null, null)) t(id, owner_name, floor)")
                        .query(Home.class)
                        .list())
                .containsExactly(new Home(1, new Owner("Ana", 2)), new Home(2, null));
    }

    @Test
    void theChangeLogCannotBeAltered() {
        office().get(ChangeLog.class).record("account", "1", "Opened");
        for (String sql : List.of("update change_log set who = 'x'", "delete from change_log", "truncate change_log")) {
            assertThatThrownBy(() -> jdbc.sql(sql).update()).hasMessageContaining("only appended to");
        }
    }
}
