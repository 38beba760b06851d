package org.ratebook.office.accounts.pages;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.platform.OfficeClock;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** Puts the account page together from what each {@link AccountExtension} offers. */
@Component
public record AccountFrames(Accounts accounts, OfficeClock clock, ObjectProvider<AccountExtension> extensions) {

    /** @param slug the tab to mark as open */
    public AccountFrame of(String number, String slug) {
        return of(accounts.get(number), slug);
    }

    /** The frame of a page about one of an account's services. */
    public AccountFrame of(ServiceDetails details, String slug) {
        return of(accounts.get(details.service().accountId()), slug);
    }

    List<AccountPanel> panels(Account account) {
        return gather(extension -> extension.panels(account));
    }

    private AccountFrame of(Account account, String slug) {
        List<AccountTab> tabs = new ArrayList<>(List.of(new AccountTab("Overview", "")));
        tabs.addAll(gather(extension -> extension.tabs(account)));
        tabs.addAll(List.of(new AccountTab("Timeline", "timeline"), new AccountTab("Details", "details")));
        LocalDate today = clock.today();
        return new AccountFrame(
                account,
                gather(extension -> extension.figures(account, today)),
                gather(extension -> extension.actions(account)),
                tabs,
                slug);
    }

    private <T> List<T> gather(Function<AccountExtension, List<T>> part) {
        return extensions
                .orderedStream()
                .flatMap(extension -> part.apply(extension).stream())
                .toList();
    }
}
