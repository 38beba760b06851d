package org.ratebook.office.accounts.pages;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.formula.Input;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Contact;
import org.ratebook.office.accounts.MeterRequirements;
import org.ratebook.office.accounts.MoveIn;
import org.ratebook.office.accounts.Moves;
import org.ratebook.office.accounts.NewAccount;
import org.ratebook.office.accounts.NewMeter;
import org.ratebook.office.accounts.ScheduleCatalog;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Moving in, in two steps because the schedule decides what to ask. */
@Controller
@Requires(Permission.SERVE_CUSTOMERS)
record MoveInPages(Accounts accounts, Moves moves, ScheduleCatalog catalog, ObjectProvider<MoveInQuestions> questions) {

    /** @param account the account to add a service to; without it, a new one is opened */
    @GetMapping("/move-in")
    @MenuItem(section = Section.CUSTOMERS, order = 20, label = "Move in")
    ModelAndView chooseSchedule(@RequestParam(required = false) @Nullable String account) {
        return Pages.show("accounts/choose-schedule")
                .addObject("books", catalog.books())
                .addObject("account", Optional.ofNullable(account).map(accounts::get));
    }

    @GetMapping("/move-in/{bookId}/{schedule}")
    ModelAndView moveIn(
            @PathVariable String bookId,
            @PathVariable String schedule,
            @RequestParam(required = false) @Nullable String account) {
        Book book = catalog.snapshot().book(bookId);
        Map<String, Input> asked = new LinkedHashMap<>();
        questions.orderedStream().forEach(source -> asked.putAll(source.questions(book)));
        Map<String, Input> inputs = ScheduleCatalog.inputsOf(book, schedule);
        // If a fee asked for the same input, its default answer would replace the service's own.
        asked.keySet().removeAll(inputs.keySet());
        return Pages.show("accounts/move-in")
                .addObject("book", book)
                .addObject("schedule", schedule)
                .addObject("needs", MeterRequirements.of(book, schedule))
                .addObject("inputs", inputs)
                .addObject("questions", asked)
                .addObject("account", Optional.ofNullable(account).map(accounts::get));
    }

    record ServiceForm(
            LocalDate date,
            String address,
            int cycle,
            @Nullable String meter,
            @Nullable BigDecimal multiplier,
            @Nullable Integer dials,
            Map<String, String> readings,
            Map<String, String> inputs,
            Map<String, String> feeInputs) {

        MoveIn under(String book, String schedule) {
            Map<String, String> answers = new HashMap<>(feeInputs);
            answers.values().removeIf(String::isBlank);
            return new MoveIn(
                    date,
                    address,
                    book,
                    schedule,
                    cycle,
                    meter == null ? null : new NewMeter(ReadingFields.read(readings, "new", meter), multiplier, dials),
                    inputs,
                    answers);
        }
    }

    record CustomerForm(
            String name,
            @Nullable String jointHolder,
            AccountClass accountClass,
            @Nullable String mailingAddress,
            @Nullable String phone,
            @Nullable String email,
            boolean paperless,
            @Nullable String number,
            @Nullable String alsoHolds) {}

    @PostMapping("/move-in/{book}/{schedule}")
    ModelAndView open(
            @PathVariable String book,
            @PathVariable String schedule,
            @Form CustomerForm customer,
            @Form ServiceForm service) {
        Contact contact = new Contact(
                Objects.requireNonNullElse(customer.mailingAddress(), service.address()),
                customer.phone(),
                customer.email(),
                customer.paperless());
        Account account = moves.moveIn(
                new NewAccount(
                        customer.number(), customer.name(), customer.jointHolder(), customer.accountClass(), contact),
                customer.alsoHolds(),
                service.under(book, schedule));
        return Pages.done(
                account.name() + " moved in. The account is " + account.number() + ".",
                "/accounts/{number}",
                account.number());
    }

    @PostMapping("/accounts/{number}/move-in/{book}/{schedule}")
    ModelAndView addService(
            @PathVariable String number,
            @PathVariable String book,
            @PathVariable String schedule,
            @Form ServiceForm service) {
        moves.moveIn(number, service.under(book, schedule));
        return Pages.done("Service added.", "/accounts/{number}", number);
    }
}
