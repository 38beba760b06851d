package org.ratebook.office.platform;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** Builds records from values found by reflection. */
public final class Records {
    private static final ClassValue<Constructor<?>> CANONICAL = new ClassValue<>() {
        @Override
        protected Constructor<?> computeValue(Class<?> type) {
            Class<?>[] components = Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new);
            try {
                return ReflectionUtils.accessibleConstructor(type, components);
            } catch (NoSuchMethodException impossible) {
                throw new IllegalStateException(impossible);
            }
        }
    };

    private Records() {}

    /** What the record's constructor throws, a {@link Refusal} above all, comes out unwrapped. */
    public static Object create(Class<?> type, @Nullable Object[] components) {
        try {
            return CANONICAL.get(type).newInstance(components);
        } catch (ReflectiveOperationException failure) {
            ReflectionUtils.handleReflectionException(failure);
            throw new IllegalStateException(failure);
        }
    }

    public static boolean isNullable(RecordComponent component) {
        return component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }
}
