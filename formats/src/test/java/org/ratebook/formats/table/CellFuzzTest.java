package org.ratebook.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.formats.table.Tables.read;
import static org.ratebook.formats.table.Tables.table;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.testing.Fuzz;

class CellFuzzTest {
    private static final List<String> PIECES = Fuzz.pieces(
            ",|.|-|+|(|)|$|'| |/|:|0|31|99999999999999999999|E+99|e-99|T|Z|PM|+99:99|Feb|%|=|#|\uff11|\u0663|\u00a0|\u00bd|\u00df");

    private static void fuzz(String sound, Function<Row, Object> reader) {
        Fuzz.run(
                1_500,
                random -> Fuzz.damaged(Fuzz.oneOf(Fuzz.pieces(sound), random), PIECES, random),
                cell -> assertThat(read(table("n,a\n1,\"" + cell + "\"\n"), "n,a", reader))
                        .hasSize(1),
                Fuzz.placedIn("in.csv, line 2"));
    }

    @Test
    void aDamagedNumberIsReadOrRefused() {
        fuzz(
                "1,234.50|(US$ 12.00)|1.234,5-|1.5E-3|1 234|12",
                row -> List.of(row.decimal("a"), row.money("a"), row.whole("a")));
    }

    @Test
    void aDamagedDateIsReadOrRefused() {
        fuzz(
                "2024-01-31T08:15:00-08:00|1/31/24 1:05 PM PST|Wed, 31 Jan 2024|January 31st, 2024|20240131|45322.5|1706688000",
                row -> row.date("a"));
    }
}
