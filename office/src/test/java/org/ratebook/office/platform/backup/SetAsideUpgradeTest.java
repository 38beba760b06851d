package org.ratebook.office.platform.backup;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.ratebook.office.platform.database.Database;
import org.springframework.jdbc.core.simple.JdbcClient;

class SetAsideUpgradeTest extends MovingTest {
    @Test
    void whatTheFirstReleaseHadSetAsideJoinsTheExceptionQueue() {
        try (Database old = Database.openAsIs(emptyServer())) {
            old.prepareEmpty("21");
            JdbcClient stored = JdbcClient.create(old.dataSource());
            stored.sql("""
                    insert into account (number, name, account_class, mailing_address, opened_on)
                    select n, 'Pat Doe', 'residential', '', '2024-01-01' from generate_series(1, 3) n;
                    insert into premises (address, address_key) values ('4 Oak Street', '4oakstreet');
                    insert into service values (7, 2, 1, 'needles-electric', 1, '2024-01-01', null, false, '2024-01-01');
                    insert into watched_account (account_id, next_day, set_aside)
                    values (1, '2024-02-22', 'No rate'), (2, '2024-02-23', null);
                    insert into bill_hold values (7, false, null, '2024-01-01', true, 'No read'), (7, true, null, '2024-01-01', true, 'Previewed');
                    insert into debt_transfer (from_account, to_account, other_class) values (3, 1, false), (3, 1, false)""").update();

            old.migrate();

            assertThat(stored.sql("select concat_ws('|', account_id, job, item, day, reason) from account_exception")
                            .query(String.class)
                            .list())
                    .containsExactlyInAnyOrder(
                            "1|Late charges and notices|2024-02-22|2024-02-22|No rate",
                            "2|Bill run|7|2024-01-01|No read");
            assertThat(stored.sql("select account_id || '>' || linked_id from account_link")
                            .query(String.class)
                            .list())
                    .containsExactly("3>1");
        }
    }
}
