package org.ratebook.office.platform.navigation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.ratebook.office.platform.Permission;

/** Links to a page's GET route from the menu, for those who have the route's permission. Lower orders come first. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface MenuItem {
    Section section();

    int order();

    String label();

    /** Shows the link to fewer people than may open the page. */
    Permission shownTo() default Permission.VIEW;
}
