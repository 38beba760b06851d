package org.ratebook.office.demo;

import java.util.List;
import java.util.Properties;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.springframework.stereotype.Component;

/** Picks the businesses whose stories are told in the town's last weeks. */
@Component
record FeaturedAccounts(DemoTown town, Accounts accounts, Services services) {
    private static final Properties STORIES = DemoResources.properties("reviews.properties");

    /**
     * The service that a story is about. The resource names its book, its schedule and its position among their
     * businesses.
     */
    DemoService site(String story) {
        List<String> words = List.of(STORIES.getProperty(story).split(" "));
        return town.sites().stream()
                .filter(site -> site.group.accountClass() == AccountClass.COMMERCIAL
                        && site.group.book().equals(words.get(0))
                        && site.group.schedule().equals(words.get(1)))
                .toList()
                .get(Integer.parseInt(words.get(2)));
    }

    ServiceDetails service(String story) {
        DemoService site = site(story);
        return services.ofAccount(accounts.get(site.account).id()).stream()
                .filter(details -> details.service().book().equals(site.group.book()))
                .findFirst()
                .orElseThrow();
    }

    /** A text or figure of a story. */
    String line(String story, String name) {
        return STORIES.getProperty(story + "." + name);
    }
}
