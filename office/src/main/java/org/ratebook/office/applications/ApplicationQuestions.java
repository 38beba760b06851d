package org.ratebook.office.applications;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.engine.Names;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.applications.ApplicantRules;
import org.ratebook.engine.billing.Fees;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.credit.CreditRules;
import org.ratebook.engine.credit.DepositRules;
import org.ratebook.engine.decision.CaseEvaluator;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.terms.Fee;
import org.ratebook.engine.terms.Provision;
import org.ratebook.office.accounts.ScheduleCatalog;

/** The application form's questions for one book, in groups. An input that two groups need is in the first. */
public record ApplicationQuestions(
        Map<String, Input> use, Map<String, Input> refusal, Map<String, Input> credit, Map<String, Input> fees) {

    public static ApplicationQuestions of(Book book) {
        Set<String> ofUse = new HashSet<>(ApplicantRules.scheduleQuestions(book).keySet());
        ofUse.addAll(ApplicantRules.technicalQuestions(book).keySet());
        Map<String, Input> use = new LinkedHashMap<>(book.inputs());
        use.keySet().retainAll(ofUse);
        Map<String, Input> credit = new LinkedHashMap<>(CreditRules.questions(book));
        if (book.terms().deposits() != null) {
            credit.putAll(DepositRules.questions(book));
        }
        Map<String, Input> refusal = CaseEvaluator.questions(
                book,
                Stream.ofNullable(book.terms().credit())
                        .flatMap(terms -> terms.refusals().stream())
                        .map(Provision::when));
        Map<String, Input> fees = new LinkedHashMap<>(Fees.questions(book, Fee.Occasion.ESTABLISHMENT));
        credit.keySet().removeAll(refusal.keySet());
        Stream.of(refusal, credit, fees).forEach(group -> group.keySet().removeAll(use.keySet()));
        return new ApplicationQuestions(use, refusal, credit, fees);
    }

    public Map<String, Input> all() {
        Map<String, Input> all = new LinkedHashMap<>();
        Stream.of(use, refusal, credit, fees).forEach(all::putAll);
        return all;
    }

    /** The inputs that a schedule's bills need and the application does not ask. */
    public static Map<String, Input> ofSchedule(Book book, String schedule) {
        Map<String, Input> inputs = ScheduleCatalog.inputsOf(book, schedule);
        inputs.keySet().removeAll(of(book).all().keySet());
        return inputs;
    }

    /** Drops blank answers. An answer that was not asked for or cannot be read is refused, naming its field. */
    static Map<String, String> accepted(String field, Map<String, Input> asked, Map<String, String> given) {
        Map<String, String> answers = new HashMap<>(given);
        answers.values().removeIf(String::isBlank);
        List<Problem> problems = new ArrayList<>();
        answers.forEach((name, text) -> {
            Input input = asked.get(name);
            try {
                if (input == null) {
                    throw new Refusal("The book does not ask for this.", Names.suggest(name, asked.keySet()));
                }
                input.read(text);
            } catch (Refusal unreadable) {
                problems.addAll(unreadable.placed(field + "." + name).problems());
            }
        });
        Refusal.ifAny(problems);
        return answers;
    }
}
