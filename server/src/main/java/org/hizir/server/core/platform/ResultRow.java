package org.hizir.server.core.platform;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.json.JsonMapper;

/** One row of a query's result. The {@code orNull} readers are for columns that allow null. */
public final class ResultRow {
    private final ResultSet row;

    ResultRow(ResultSet row) {
        this.row = row;
    }

    /**
     * The row as a record whose components are named after its columns. A component that is a record is read from the
     * same row if it is {@link JsonUnwrapped}, and else from a JSON column.
     */
    public <R extends Record> R as(Class<R> type) {
        return RecordShape.build(type, this::read);
    }

    private @Nullable Object read(RecordShape.Part part) {
        Class<?> type = part.component().getType();
        String column = part.column();
        if (part.component().getAccessor().isAnnotationPresent(JsonUnwrapped.class)) {
            return as(type.asSubclass(Record.class));
        }
        if (type.isRecord()) {
            String json = stringOrNull(column);
            return json == null ? null : JsonMapper.shared().readValue(json, type);
        }
        if (type.isEnum() || type == List.class) {
            var mapper = JsonMapper.shared();
            return mapper.convertValue(
                    type.isEnum() ? textOrNull(column) : texts(column),
                    mapper.constructType(part.component().getGenericType()));
        }
        return type == Instant.class ? timeOrNull(column) : read(column, ClassUtils.resolvePrimitiveIfNecessary(type));
    }

    private @Nullable String stringOrNull(String column) {
        try {
            return row.getString(column);
        } catch (SQLException e) {
            throw unreadable(column, e);
        }
    }

    public byte[] bytes(String column) {
        return requireNonNull(read(column, byte[].class), column);
    }

    public String text(String column) {
        return requireNonNull(textOrNull(column), column);
    }

    public @Nullable String textOrNull(String column) {
        return read(column, String.class);
    }

    public List<String> texts(String column) {
        try {
            return List.of((String[]) row.getArray(column).getArray());
        } catch (SQLException e) {
            throw unreadable(column, e);
        }
    }

    public int[] counts(String column) {
        try {
            return Stream.of((Integer[]) row.getArray(column).getArray())
                    .mapToInt(Integer::intValue)
                    .toArray();
        } catch (SQLException e) {
            throw unreadable(column, e);
        }
    }

    public long whole(String column) {
        return requireNonNull(read(column, Long.class), column);
    }

    public @Nullable Long wholeOrNull(String column) {
        return read(column, Long.class);
    }

    public int count(String column) {
        return requireNonNull(countOrNull(column), column);
    }

    public @Nullable Integer countOrNull(String column) {
        return read(column, Integer.class);
    }

    public double decimal(String column) {
        return requireNonNull(decimalOrNull(column), column);
    }

    public @Nullable Double decimalOrNull(String column) {
        return read(column, Double.class);
    }

    public boolean flag(String column) {
        return requireNonNull(read(column, Boolean.class), column);
    }

    public Instant time(String column) {
        return requireNonNull(timeOrNull(column), column);
    }

    public @Nullable Instant timeOrNull(String column) {
        OffsetDateTime time = read(column, OffsetDateTime.class);
        return time == null ? null : time.toInstant();
    }

    public <E extends Enum<E>> E constant(String column, Class<E> type) {
        return Enum.valueOf(type, text(column));
    }

    public <E extends Enum<E>> @Nullable E constantOrNull(String column, Class<E> type) {
        return textOrNull(column) == null ? null : constant(column, type);
    }

    private <T> @Nullable T read(String column, Class<T> type) {
        try {
            return row.getObject(column, type);
        } catch (SQLException e) {
            throw unreadable(column, e);
        }
    }

    private static IllegalStateException unreadable(String column, SQLException cause) {
        return new IllegalStateException("Cannot read the column " + column, cause);
    }
}
