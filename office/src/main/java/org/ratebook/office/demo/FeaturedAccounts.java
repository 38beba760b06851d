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
class FeaturedAccounts {
    private final DemoTown town;
    private final Accounts accounts;
    private final Services services;
    private final Properties parts = DemoResources.properties("reviews.properties");

    FeaturedAccounts(DemoTown town, Accounts accounts, Services services) {
        this.town = town;
        this.accounts = accounts;
        this.services = services;
    }

    /** The site that plays a part: it is named by its book, its schedule and its place among their businesses. */
    DemoService site(String part) {
        List<String> words = List.of(parts.getProperty(part).split(" "));
        return town.sites().stream()
                .filter(site -> site.group.accountClass() == AccountClass.COMMERCIAL
                        && site.group.book().equals(words.get(0))
                        && site.group.schedule().equals(words.get(1)))
                .toList()
                .get(Integer.parseInt(words.get(2)));
    }

    ServiceDetails service(String part) {
        DemoService site = site(part);
        return services.ofAccount(accounts.get(site.account).id()).stream()
                .filter(details -> details.service().book().equals(site.group.book()))
                .findFirst()
                .orElseThrow();
    }

    /** Something that is said or chosen in a part. */
    String line(String part, String name) {
        return parts.getProperty(part + "." + name);
    }
}
