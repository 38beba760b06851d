package org.ratebook.formats.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import tools.jackson.databind.json.JsonMapper;

class ShippedBooksTest {
    private static final JsonMapper JSON = JsonMapper.shared();
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(JSON.writeValueAsString(BookSchema.tree()));

    static List<String> ids() {
        return Shelf.standard().ids();
    }

    @ParameterizedTest
    @MethodSource("ids")
    void everyFileMeetsTheSchema(String id) {
        Shelf.standard()
                .files(id)
                .files()
                .forEach((name, text) -> assertThat(schemaErrors(text)).as(name).isEmpty());
    }

    @ParameterizedTest
    @MethodSource("ids")
    void everyPointerOfAnIndexFindsItsPartOfTheBook(String id) {
        assertThatNoException()
                .isThrownBy(() -> BookReader.of(Shelf.standard().files(id)).fullyChecked());
    }

    @Test
    void theSchemaCatchesAnUnknownKeyAndAMissingClause() {
        assertThat(schemaErrors("values: {pcaf: {label: Adjustment, clase: Rule 12}}"))
                .hasSize(2);
    }

    private static List<?> schemaErrors(String yaml) {
        Object tree = new Load(LoadSettings.builder().build()).loadFromString(yaml);
        return SCHEMA.validate(JSON.writeValueAsString(tree), InputFormat.JSON);
    }
}
