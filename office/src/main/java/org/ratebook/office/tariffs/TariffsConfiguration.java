package org.ratebook.office.tariffs;

import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.navigation.NavigationItem;
import org.ratebook.office.platform.navigation.Section;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The library's places in the menu. */
@Configuration
class TariffsConfiguration {
    @Bean
    NavigationItem booksNavigation() {
        return new NavigationItem(Section.RATES, 10, "Rates", "/books", Permission.VIEW);
    }

    @Bean
    NavigationItem valuesNavigation() {
        return new NavigationItem(Section.RATES, 20, "Rate factors", "/values", Permission.VIEW);
    }
}
