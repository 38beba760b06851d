package org.ratebook.office.platform.backup;

import com.zaxxer.hikari.HikariDataSource;
import java.net.URI;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.ratebook.office.platform.database.DatabaseLocation;
import org.ratebook.office.testing.OfficeTest;
import org.springframework.beans.factory.annotation.Autowired;

/** For tests that move an office out of the tests' database or into a second one. */
abstract class MovingTest extends OfficeTest {
    @Autowired
    DataSource database;

    DatabaseLocation.Server here() {
        HikariDataSource pool = (HikariDataSource) database;
        return new DatabaseLocation.Server(pool.getJdbcUrl(), pool.getPassword());
    }

    DatabaseLocation emptyServer() {
        Stream.of(
                        "drop database if exists moved with (force)",
                        "drop role if exists town",
                        "create role town login password 'town'",
                        "create database moved owner town encoding 'UTF8' template template0")
                .forEach(sql -> jdbc.sql(sql).update());
        int port = URI.create(here().jdbcUrl().substring("jdbc:".length())).getPort();
        return new DatabaseLocation.Server("jdbc:postgresql://127.0.0.1:" + port + "/moved?user=town", "town");
    }
}
