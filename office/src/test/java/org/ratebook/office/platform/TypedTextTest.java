package org.ratebook.office.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.web.Tone;
import org.springframework.core.ResolvableType;

class TypedTextTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"12|1200", "$1,250.5|125050", "-$3.10|-310", ".5|50", "0.100|10"})
    void moneyIsReadAsPeopleTypeIt(String typed, long cents) {
        assertThat(TypedText.read(Money.class, typed)).isEqualTo(new Money(cents));
    }

    @ParameterizedTest
    @ValueSource(strings = {"12,50", "0,125", "1.005", "1e9", "twelve", "1 000", "99999999999999999999"})
    void anAmountInDoubtIsRefused(String typed) {
        assertThatThrownBy(() -> TypedText.read(Money.class, typed)).isInstanceOf(Refusal.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0024-03-01", "2024-02-30", "3/1/2024"})
    void aDateMustBeARealOneInIsoForm(String typed) {
        assertThatThrownBy(() -> TypedText.read(LocalDate.class, typed))
                .hasMessageContaining("Write it like 2024-03-31");
    }

    @Test
    void anUnknownChoiceListsTheKnownOnes() {
        assertThat(Words.parse(Permission.class, "Take payments")).isEqualTo(Permission.TAKE_PAYMENTS);
        assertThatThrownBy(() -> Words.parse(Role.class, "boss"))
                .hasMessageEndingWith("Use one of: clerk, cashier, manager, auditor, administrator.");
    }

    @Test
    void aFlatFormFillsInnerRecordsListsAndMaps() {
        Map<String, Object> form = Map.of(
                "id",
                " 007 ",
                "amount",
                "5",
                "on",
                "2024-03-01",
                "tone",
                "good",
                "share",
                "",
                "giver.name",
                "Ana",
                "giver.email",
                " ",
                "tags",
                List.of("1", "2"),
                "notes.lamps.led",
                "3",
                "_csrf",
                "x");
        assertThat(InputBinder.fromForm(ResolvableType.forClass(SampleArea.Gift.class), form))
                .isEqualTo(new SampleArea.Gift(
                        "007",
                        Money.of("5"),
                        LocalDate.of(2024, 3, 1),
                        Tone.GOOD,
                        false,
                        null,
                        new SampleArea.Giver("Ana", null),
                        List.of(1L, 2L),
                        Map.of("lamps.led", "3")));
    }
}
