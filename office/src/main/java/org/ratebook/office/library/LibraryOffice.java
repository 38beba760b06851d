package org.ratebook.office.library;

import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.web.NavigationItem;
import org.ratebook.office.platform.web.Section;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The library's places in the menu. */
@Configuration
class LibraryOffice {
    @Bean
    NavigationItem booksNavigation() {
        return new NavigationItem(Section.RATES, 10, "Books", "/books", Permission.VIEW);
    }

    @Bean
    NavigationItem valuesNavigation() {
        return new NavigationItem(Section.RATES, 20, "Dated values", "/values", Permission.VIEW);
    }
}
