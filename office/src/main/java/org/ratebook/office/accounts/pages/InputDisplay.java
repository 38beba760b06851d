package org.ratebook.office.accounts.pages;

import java.time.LocalDate;
import java.util.Objects;
import org.ratebook.engine.Exact;
import org.ratebook.engine.formula.Input;
import org.ratebook.office.platform.web.Show;

/** Shows what was given for one of a book's inputs. */
public final class InputDisplay {

    private InputDisplay() {}

    /** The answer as a person would write it, with its unit. Text that the input does not accept is refused. */
    public static String show(Input input, String text) {
        Object answer = input.read(text);
        if (answer instanceof Exact number) {
            return input.type() == Input.Type.MONEY
                    ? Show.money(number.toMoney())
                    : (Show.number(number) + " " + Objects.requireNonNullElse(input.unit(), "")).strip();
        }
        if (answer instanceof Boolean yes) {
            return yes ? "Yes" : "No";
        }
        return answer instanceof LocalDate date ? Show.date(date) : answer.toString();
    }
}
