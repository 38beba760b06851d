package org.ratebook.engine.schema;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names that the engine supplies to the formulas in this record or component and all that it holds, beside the book's
 * inputs, values and rules.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.RECORD_COMPONENT})
public @interface SuppliedNames {
    String[] value() default {};

    /** Records whose facts are supplied here too. */
    Class<?>[] sameAs() default {};
}
