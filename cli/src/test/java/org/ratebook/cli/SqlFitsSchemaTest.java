package org.ratebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.cli.SqlInCode.Statement;
import org.ratebook.office.platform.database.Database;
import org.ratebook.office.platform.database.DatabaseLocation;

/** PostgreSQL reads every statement of the office, so a view cannot lose a column that a seldom-run query needs. */
class SqlFitsSchemaTest extends DataFolderTest {
    private static final Pattern PARAMETER = Pattern.compile("('[^']*')|\\?|(?<!:):[a-zA-Z]\\w*");

    @Test
    void everyStatementFitsTheMigratedSchema(@TempDir Path folder) throws IOException, SQLException {
        List<Statement> statements = SqlInCode.ofTheOffice().statements();
        List<String> faults = new ArrayList<>();
        try (Database database = Database.open(new DatabaseLocation.Folder(folder));
                Connection connection = database.dataSource().getConnection();
                var session = connection.createStatement()) {
            for (Statement each : statements) {
                if (each.text().startsWith("create temporary table")) {
                    session.execute(each.text().replace("on commit drop", ""));
                }
            }
            for (Statement each : statements) {
                String text =
                        withNulls(each.text()).replaceFirst("(?s)^copy (\\w+)\\s*\\((.*)\\)", "select $2 from $1");
                try {
                    if (text.matches("(?s)\\s*\\(?(select|with|insert|update|delete)\\b.*")) {
                        session.execute("prepare tried as " + text + "; deallocate tried");
                    }
                } catch (SQLException failure) {
                    faults.add(each.place() + ": " + failure.getMessage());
                }
            }
        }
        assertThat(faults).isEmpty();
    }

    /** A null takes its type from its place, as a parameter does. Where that says nothing it needs a cast, unless it is an array of ids. */
    private static String withNulls(String sql) {
        return PARAMETER
                .matcher(sql)
                .replaceAll(found -> found.group(1) == null ? "null" : "$1")
                .replaceAll("unnest\\(null([,)])", "unnest(null::bigint[]$1");
    }
}
