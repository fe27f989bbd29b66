package org.hizir.server.core.platform;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A record's components, for the code that reads, stores and merges any record. */
public final class RecordShape {
    private static final ClassValue<RecordShape> SHAPES = new ClassValue<>() {
        @Override
        protected RecordShape computeValue(Class<?> type) {
            return new RecordShape(type);
        }
    };

    /** {@code column} is the component's name as SQL spells it: {@code case_id} for {@code caseId}. */
    public record Part(RecordComponent component, String column) {
        public @Nullable Object of(Record record) {
            Method accessor = component.getAccessor();
            try {
                return accessor.invoke(record);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("Cannot read " + component, e);
            }
        }
    }

    private final List<Part> parts;
    private final Constructor<?> constructor;

    private RecordShape(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        Stream.of(components).forEach(component -> component.getAccessor().setAccessible(true));
        parts = Stream.of(components)
                .map(component -> new Part(
                        component,
                        component.getName().replaceAll("\\p{Lu}", "_$0").toLowerCase(Locale.ROOT)))
                .toList();
        try {
            constructor = type.getDeclaredConstructor(
                    Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("Every record has a canonical constructor", e);
        }
        constructor.setAccessible(true);
    }

    public static List<Part> listParts(Class<? extends Record> type) {
        return SHAPES.get(type).parts;
    }

    /** Makes a record from a value for each part. What its constructor throws passes through. */
    public static <R extends Record> R build(Class<R> type, Function<Part, @Nullable Object> values) {
        RecordShape shape = SHAPES.get(type);
        try {
            return type.cast(shape.constructor.newInstance(
                    shape.parts.stream().map(values).toArray()));
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException own ? own : new IllegalStateException(e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot make a " + type, e);
        }
    }
}
