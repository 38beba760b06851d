package org.ratebook.office.platform.database;

import javax.sql.DataSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.transaction.support.TransactionTemplate;

/** SQL and transactions, the same with and without the web layer. */
@Configuration(proxyBeanMethods = false)
@EnableTransactionManagement(proxyTargetClass = true)
class DatabaseConfiguration {
    /** Inside a transaction, a query's rows arrive this many at a time, so a callback reads any number of them. */
    private static final int ROWS_A_FETCH = 5_000;

    @Bean
    JdbcTemplate jdbcTemplate(DataSource dataSource) {
        var template = new JdbcTemplate(dataSource);
        template.setFetchSize(ROWS_A_FETCH);
        return template;
    }

    @Bean
    SqlClient jdbcClient(JdbcTemplate template) {
        return new SqlClient(JdbcClient.create(template));
    }

    @Bean
    JdbcTransactionManager transactionManager(DataSource dataSource) {
        var manager = new JdbcTransactionManager(dataSource);
        // Otherwise long work that has suspended its transaction would hold a connection throughout.
        manager.setTransactionSynchronization(JdbcTransactionManager.SYNCHRONIZATION_ON_ACTUAL_TRANSACTION);
        return manager;
    }

    @Bean
    TransactionTemplate transactionTemplate(PlatformTransactionManager manager) {
        return new TransactionTemplate(manager);
    }
}
