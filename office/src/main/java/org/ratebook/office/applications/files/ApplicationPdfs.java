package org.ratebook.office.applications.files;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.applications.ApplicantRules;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.Paragraph;
import org.ratebook.engine.formula.Input;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.pages.InputDisplay;
import org.ratebook.office.applications.Application;
import org.ratebook.office.applications.ApplicationAssessment;
import org.ratebook.office.applications.ApplicationAssessments;
import org.ratebook.office.deposits.Deposit;
import org.ratebook.office.deposits.DepositState;
import org.ratebook.office.deposits.SecurityDeposits;
import org.ratebook.office.platform.pdf.Pdfs;
import org.ratebook.office.platform.settings.Letterhead;
import org.ratebook.office.platform.settings.Settings;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;

/** The printed application, which also tells a refused applicant why. */
@Component
public record ApplicationPdfs(
        ApplicationAssessments assessments,
        TariffLibrary library,
        Accounts accounts,
        SecurityDeposits deposits,
        Settings settings,
        Pdfs pdfs) {

    public byte[] pdf(long id, LocalDate today) {
        ApplicationAssessment assessment = assessments.of(id, today);
        Application application = assessment.application();
        Book book = library.book(application.book());
        return pdfs.render(
                "applications/applicationPdf",
                Map.of(
                        "office",
                        Letterhead.from(settings),
                        "assessment",
                        assessment,
                        "book",
                        book,
                        "account",
                        accounts.get(application.accountId()),
                        "deposits",
                        depositsOf(application),
                        "statements",
                        Paragraph.of(book, ApplicantRules.terms(book).statements(), Map.of())));
    }

    public List<Deposit> depositsOf(Application application) {
        return application.depositIds().stream()
                .map(deposits::get)
                .filter(deposit -> deposit.state() != DepositState.WAIVED)
                .toList();
    }

    /** The answers in words, by label, apart from those that merely repeat a default. */
    public static Map<String, String> answersInWords(Map<String, Input> asked, Map<String, String> answers) {
        Map<String, String> words = new LinkedHashMap<>();
        asked.forEach((name, input) -> {
            String answer = answers.get(name);
            if (answer != null && !answer.equals(input.defaultValue())) {
                words.put(input.label(), InputDisplay.show(input, answer));
            }
        });
        return words;
    }
}
