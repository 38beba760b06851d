package org.ratebook.engine.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.testing.Fuzz;

class FormulaFuzzTest {
    private static final List<String> FORMULAS = List.of(
            "round(100 * 3 / sqrt(3 ^ 2 + 4 ^ 2), 0.5) - -2.5%",
            "if(not (1 < 2 and 'a' in ('a', 'b')) or true, min(1, 2 / 3), none)",
            "days-between(add-months(2024-01-31, 1), max(add-years(2024-02-29, -1), add-days(2020-01-01, 7)))",
            "ceiling(1 / 3, 0.25) * floor(abs(-7.5)) / (1 + 0.07 / 12) ^ -36 >= 2");

    @Test
    void aDamagedFormulaIsWorkedOutOrRefused() {
        Scope scope = Scope.of(
                new Vocabulary(Map.of(), Map.of(), Map.of()), Map.of(), new DatedValues(Map.of()), LocalDate.EPOCH);
        Fuzz.run(
                5_000,
                random -> Fuzz.damaged(Fuzz.oneOf(FORMULAS, random), Fuzz.FORMULA_TOKENS, random),
                text -> scope.explain(Formula.parse(text), "A"),
                refusal -> assertThat(refusal.problems().get(0).remedy()).isNotBlank());
    }
}
