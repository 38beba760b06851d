package org.ratebook.office.platform;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A route that needs no staff permission, because it is public or is guarded in another way. A security filter chain
 * must still let its path through.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface OpenRoute {
    /** Why that is safe. */
    String value();
}
