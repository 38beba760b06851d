package org.ratebook.office.platform.database;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.namedparam.SimplePropertySqlParameterSource;
import org.springframework.jdbc.core.namedparam.SqlParameterSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.ReflectionUtils;

/**
 * Spring's client, extended to the office's types in parameters and results, with short forms for statements whose
 * parameters are positional. Spring has no hook for converting parameters, so each statement is wrapped in a proxy.
 */
public final class SqlClient implements JdbcClient {
    private final JdbcClient plain;

    SqlClient(JdbcClient plain) {
        this.plain = plain;
    }

    @Override
    public StatementSpec sql(String sql) {
        return converting(StatementSpec.class, plain.sql(sql));
    }

    /** Returns the number of rows changed. */
    public int update(String sql, @Nullable Object... parameters) {
        return sql(sql).params(parameters).update();
    }

    public <T> List<T> list(Class<T> row, String sql, @Nullable Object... parameters) {
        return sql(sql).params(parameters).query(row).list();
    }

    /** For a query that gives at most one row. */
    public <T> Optional<T> find(Class<T> row, String sql, @Nullable Object... parameters) {
        return sql(sql).params(parameters).query(row).optional();
    }

    /** For a query that always gives one row. */
    public <T> T one(Class<T> row, String sql, @Nullable Object... parameters) {
        return sql(sql).params(parameters).query(row).single();
    }

    private static <T> T converting(Class<T> type, T target) {
        InvocationHandler handler = (proxy, method, given) -> {
            Object[] arguments = given == null ? new Object[0] : given;
            Object first = arguments.length == 1 ? arguments[0] : null;
            if (target instanceof StatementSpec statement && first != null) {
                if (method.getName().equals("query") && first instanceof Class<?> row) {
                    return statement.query(RowMappers.mapper(row));
                }
                if (method.getName().equals("paramSource")) {
                    statement.paramSource(source(first));
                    return proxy;
                }
            }
            Object result = ReflectionUtils.invokeMethod(
                    method, target, Arrays.stream(arguments).map(SqlValues::of).toArray());
            if (result == target) {
                return proxy;
            }
            return result instanceof BatchSpec batch ? converting(BatchSpec.class, batch) : result;
        };
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static SqlParameterSource source(Object parameters) {
        SqlParameterSource plain = parameters instanceof SqlParameterSource source
                ? source
                : new SimplePropertySqlParameterSource(parameters);
        return new SqlParameterSource() {
            @Override
            public boolean hasValue(String name) {
                return plain.hasValue(name);
            }

            @Override
            public @Nullable Object getValue(String name) {
                return SqlValues.of(plain.getValue(name));
            }
        };
    }
}
