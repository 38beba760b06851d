package org.ratebook.engine.schema;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Names;

/** The components of a record that a book writes as keys. */
public final class BookKeys {
    private static final Map<Class<?>, List<RecordComponent>> KNOWN = new ConcurrentHashMap<>();

    private BookKeys() {}

    /** In the order declared. */
    public static List<RecordComponent> of(Class<?> record) {
        return KNOWN.computeIfAbsent(
                record,
                type -> Arrays.stream(type.getRecordComponents())
                        .filter(component -> !component.isAnnotationPresent(Derived.class))
                        .toList());
    }

    /** The key as a book spells it. {@code defaultValue} is {@code default}, which Java reserves. */
    public static String name(RecordComponent key) {
        return key.getName().equals("defaultValue") ? "default" : Names.kebab(key.getName());
    }

    public static @Nullable Object value(RecordComponent key, Record record) {
        try {
            Method accessor = key.getAccessor();
            accessor.setAccessible(true);
            return accessor.invoke(record);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("Cannot read " + key, failure);
        }
    }
}
