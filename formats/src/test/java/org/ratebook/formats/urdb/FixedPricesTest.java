package org.ratebook.formats.urdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.formats.urdb.Records.bill;
import static org.ratebook.formats.urdb.Records.imported;
import static org.ratebook.formats.urdb.Records.lines;
import static org.ratebook.formats.urdb.Records.load;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.rating.RatedBill;

class FixedPricesTest {
    private static final String DIME = "'energyratestructure': [[{'rate': 0.10}]]";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            "'fixedchargefirstmeter': 12"                                   | 22.00
            "'fixedchargefirstmeter': 0.5, 'fixedchargeunits': '$/day'"     | 24.00
            "'fixedchargefirstmeter': 100, 'fixedchargeunits': '$/year'"    | 18.33
            "'fixedmonthlycharge': 7"                                       | 17.00
            "'fixedmonthlycharge': 7, 'fixedchargefirstmeter': 7.0"         | 17.00
            "'fixedmonthlycharge': 7, 'fixedchargefirstmeter': 0"           | 17.00
            "'fixedmonthlycharge': 7, 'minmonthlycharge': 20"               | 20.00
            "'fixedmonthlycharge': 7, 'mincharge': 15"                      | 17.00
            "'mincharge': 0.75, 'minchargeunits': '$/day'"                  | 21.00
            "'mincharge': 900, 'minchargeunits': '$/year'"                  | 10.00
            """)
    void aFebruaryOfTenDollarsInEnergyComesTo(String fields, String total) {
        UrdbImport book = imported(DIME, fields);

        assertThat(bill(book, 2, Map.of("kwh", "100")).total()).hasToString(total);
        assertThat(book.warnings()).isEmpty();
    }

    @Test
    void additionalMetersAreChargedWhenTheServiceHasThem() {
        UrdbImport book = imported("'fixedchargefirstmeter': 12, 'fixedchargeeaaddl': 5");

        assertThat(bill(book, 1).total()).hasToString("12.00");
        assertThat(bill(book, 1, Map.of("additional-meters", "2")).total()).hasToString("22.00");
    }

    @Test
    void aYearlyMinimumIsMadeUpInDecemberFromTheYearsReadings() {
        UrdbImport book = imported(DIME, "'annualmincharge': 1000");

        // 8,760 kWh are $876.
        assertThat(lines(bill(book, 12, load(1)))).containsExactly("Energy 74.40", "Yearly minimum 124.00");
        assertThat(lines(bill(book, 11, load(1)))).containsExactly("Energy 72.00");
        assertThat(lines(bill(book, 12, load(2)))).containsExactly("Energy 148.80");
    }

    @Test
    void theYearsEarlierChargesCanBeGivenAsFigures() {
        UrdbImport book = imported(DIME, "'annualmincharge': 1000");
        Map<String, String> figures = new HashMap<>(Map.of("kwh", "100"));
        IntStream.rangeClosed(1, 11).forEach(ago -> figures.put("charges.months-ago-" + ago, "50"));

        assertThat(lines(bill(book, 12, figures))).containsExactly("Energy 10.00", "Yearly minimum 440.00");

        figures.remove("charges.months-ago-4");
        RatedBill doubtful = bill(book, 12, figures);
        assertThat(doubtful.total()).hasToString("10.00");
        assertThat(doubtful.warnings())
                .singleElement()
                .asString()
                .contains("Yearly minimum is left off", "charges.months-ago-4");
    }
}
