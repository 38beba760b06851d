package org.ratebook.office.closeofday.pages;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import java.util.List;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.pages.AccountExtension;
import org.ratebook.office.accounts.pages.HeaderFigure;
import org.ratebook.office.closeofday.AccountExceptions;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.tasks.ExceptionQueue;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

@Controller
@Requires(Permission.VIEW)
@Tag(name = "Office")
record ExceptionRoutes(AccountExceptions exceptions, ExceptionQueue queue) implements WorkSource, AccountExtension {

    @Override
    public List<HeaderFigure> figures(Account account, LocalDate today) {
        return queue.of(account.id()).stream()
                .limit(1)
                .map(entry -> new HeaderFigure(entry.job(), "Set aside", Tone.BAD, "/exceptions"))
                .toList();
    }

    @Override
    public List<WorkItem> waiting(LocalDate today) {
        return List.of(new WorkItem(
                exceptions.countAccounts(),
                "Accounts in the exception queue",
                "/exceptions",
                Tone.BAD,
                Permission.SERVE_CUSTOMERS));
    }

    @GetMapping("/exceptions")
    @MenuItem(section = Section.OFFICE, order = 35, label = "Exception queue")
    ModelAndView page(Paging paging) {
        return Pages.show("closeofday/exceptions", "exceptions", exceptions.all(paging));
    }

    @GetMapping("/api/v1/exceptions")
    @ResponseBody
    @Operation(summary = "List the work that failed for an account and waits to be tried again")
    Paged<AccountExceptions.QueuedException> listExceptions(Paging paging) {
        return exceptions.all(paging);
    }
}
