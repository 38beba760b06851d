package org.ratebook.engine;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A type that programs outside Ratebook may use, and that later releases keep compatible. Any other public type is
 * public only for Ratebook's own modules, and may change in any release.
 *
 * <p>The promise covers the type's public members, except those that are marked {@link Internal} or that mention a type
 * without this mark. A record may gain components and an enum may gain constants, so a record's constructor is covered
 * only if it carries this mark too.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.CONSTRUCTOR})
public @interface Supported {}
