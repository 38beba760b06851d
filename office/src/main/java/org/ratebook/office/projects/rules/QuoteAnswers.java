package org.ratebook.office.projects.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.Names;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.formula.Input;
import org.ratebook.office.platform.TypedText;
import org.ratebook.office.platform.web.Show;

/** Checks and shows the answers that staff give to a book's questions. */
public final class QuoteAnswers {
    private static final String FIELD = "inputs.";

    private QuoteAnswers() {}

    /** The answers that are not blank, or a {@link Refusal} that marks the field of each bad one. */
    public static Map<String, String> to(Map<String, Input> questions, Map<String, String> typed) {
        Map<String, String> answers = new LinkedHashMap<>();
        List<Problem> problems = new ArrayList<>();
        typed.forEach((name, text) -> {
            Input question = questions.get(name);
            try {
                if (question == null) {
                    throw new Refusal("'" + name + "' is not asked here.", Names.suggest(name, questions.keySet()));
                }
                if (text != null && !text.isBlank()) {
                    answers.put(name, plain(question, text.strip()));
                }
            } catch (Refusal refusal) {
                problems.addAll(refusal.placed(FIELD + name).problems());
            }
        });
        Refusal.ifAny(problems);
        return answers;
    }

    public static String shown(Input question, String answer) {
        Object value = question.read(answer);
        if (value instanceof Exact number) {
            return question.type() == Input.Type.MONEY
                    ? Show.money(number.toMoney())
                    : Show.number(number) + (question.unit() == null ? "" : " " + question.unit());
        }
        return value instanceof Boolean truth ? (truth ? "Yes" : "No") : Show.text(value);
    }

    /** The answers in one sentence, for an event. */
    public static String described(Map<String, Input> questions, Map<String, String> answers) {
        return questions.entrySet().stream()
                .filter(question -> answers.containsKey(question.getKey()))
                .map(question -> question.getValue().label() + " "
                        + shown(question.getValue(), Objects.requireNonNull(answers.get(question.getKey()))))
                .collect(Collectors.joining("; "));
    }

    /** People type costs as they see them on an estimate: {@code $12,000}. */
    private static String plain(Input question, String text) {
        String plain = switch (question.type()) {
            case MONEY -> String.valueOf(TypedText.read(Money.class, text));
            case NUMBER, WHOLE -> ((BigDecimal) TypedText.read(BigDecimal.class, text)).toPlainString();
            default -> text;
        };
        question.read(plain);
        return plain;
    }
}
