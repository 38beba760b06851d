package org.ratebook.office.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.engine.Exact;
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

    @Test
    void anythingTypedIsReadOrRefusedButNeverCrashes() {
        List<Class<?>> types = List.of(
                Money.class,
                BigDecimal.class,
                Exact.class,
                long.class,
                int.class,
                boolean.class,
                LocalDate.class,
                YearMonth.class,
                LocalTime.class,
                LocalDateTime.class,
                Role.class);
        String[] pieces =
                "2024-03|-31|T|14:30|$|-|+|,|.|0|12|234|999999999999999|E9| |\0|\u0663|\u00a0|yes|clerk".split("\\|");
        Random random = new Random(Long.getLong("ratebook.fuzz.seed", 1));
        Set<Class<?>> read = new HashSet<>();
        for (int trial = 20_000 * Integer.getInteger("ratebook.fuzz", 1); trial > 0; trial--) {
            String text = random.ints(random.nextInt(6), 0, pieces.length)
                    .mapToObj(piece -> pieces[piece])
                    .collect(Collectors.joining());
            Class<?> type = types.get(random.nextInt(types.size()));
            Throwable thrown = catchThrowable(() -> TypedText.read(type, text));
            if (thrown == null) {
                read.add(type);
            } else {
                assertThat(thrown).as("%s as %s", text, type).isInstanceOf(Refusal.class);
            }
        }
        assertThat(read).contains(Money.class, int.class, YearMonth.class, Role.class);
    }
}
