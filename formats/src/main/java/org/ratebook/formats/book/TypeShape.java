package org.ratebook.formats.book;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.formula.Dated;
import org.ratebook.engine.schema.BookKeys;
import org.ratebook.engine.schema.Default;

/** How a Java type is written in a book. The reader and the JSON Schema both follow it, so they cannot disagree. */
sealed interface TypeShape {
    /** One piece of text. */
    record Scalar(Class<?> type, Function<String, Object> reader) implements TypeShape {}

    /** A list, or its only item. */
    record ListOf(TypeShape item, boolean isSet) implements TypeShape {}

    record MapOf(Scalar key, TypeShape value) implements TypeShape {}

    /** A value, or one for each effective date. */
    record DatedOf(TypeShape value) implements TypeShape {}

    /** A record: a key for each component. */
    record Keys(Class<?> type) implements TypeShape {
        private static final Map<Class<?>, List<Key>> KEYS = new ConcurrentHashMap<>();
        private static final Map<Class<?>, Constructor<?>> CONSTRUCTORS = new ConcurrentHashMap<>();

        List<Key> keys() {
            return KEYS.computeIfAbsent(
                    type, record -> BookKeys.of(record).stream().map(Key::of).toList());
        }

        /** Calls the canonical constructor, passing null for derived components, which the record computes. */
        Object construct(@Nullable Object[] values) {
            Constructor<?> constructor = CONSTRUCTORS.computeIfAbsent(type, Keys::canonical);
            return reflect(
                    constructor, () -> constructor.newInstance(Arrays.copyOf(values, constructor.getParameterCount())));
        }

        private static Constructor<?> canonical(Class<?> record) {
            try {
                return record.getDeclaredConstructor(Arrays.stream(record.getRecordComponents())
                        .map(RecordComponent::getType)
                        .toArray(Class<?>[]::new));
            } catch (NoSuchMethodException impossible) {
                throw new IllegalStateException(impossible);
            }
        }
    }

    /** A sealed type: the record whose first key is present. */
    record OneOf(List<Keys> kinds) implements TypeShape {}

    /**
     * One key of a record.
     *
     * @param preset the text that stands in when the key is left out
     */
    record Key(
            String name,
            TypeShape shape,
            boolean nullable,
            @Nullable String preset) {
        static Key of(RecordComponent component) {
            Default preset = component.getAnnotation(Default.class);
            return new Key(
                    BookKeys.name(component),
                    TypeShape.of(component.getGenericType()),
                    component.getAnnotatedType().isAnnotationPresent(Nullable.class),
                    preset != null ? preset.value() : component.getType() == boolean.class ? "false" : null);
        }

        boolean required() {
            return !nullable && preset == null && !(shape instanceof ListOf) && !(shape instanceof MapOf);
        }
    }

    static TypeShape of(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            if (generic.getRawType() == Dated.class) {
                return new DatedOf(of(arguments[0]));
            }
            return generic.getRawType() == Map.class
                    ? new MapOf((Scalar) of(arguments[0]), of(arguments[1]))
                    : new ListOf(of(arguments[0]), generic.getRawType() == Set.class);
        }
        Class<?> plain = (Class<?>) type;
        Optional<Function<String, Object>> reader = Scalars.readerOf(plain);
        if (reader.isPresent()) {
            return new Scalar(plain, reader.get());
        }
        return plain.isRecord()
                ? new Keys(plain)
                : new OneOf(recordsOf(plain).distinct().map(Keys::new).toList());
    }

    /** Calls reflectively, letting a {@link Refusal} through as itself. */
    static Object reflect(AccessibleObject member, Callable<Object> call) {
        try {
            member.setAccessible(true);
            return call.call();
        } catch (Exception failure) {
            if (failure.getCause() instanceof Refusal refusal) {
                throw refusal;
            }
            throw new IllegalStateException("Cannot call " + member, failure);
        }
    }

    private static Stream<Class<?>> recordsOf(Class<?> type) {
        if (!type.isRecord() && !type.isSealed()) {
            throw new IllegalArgumentException("A book cannot hold " + type);
        }
        return type.isRecord()
                ? Stream.of(type)
                : Arrays.stream(type.getPermittedSubclasses()).flatMap(TypeShape::recordsOf);
    }
}
