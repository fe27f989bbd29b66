package org.hizir.server.platform;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row of a query's result. The {@code orNull} readers are for columns that allow null. */
public final class Cells {
    private final ResultSet row;

    Cells(ResultSet row) {
        this.row = row;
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

    public long whole(String column) {
        return requireNonNull(read(column, Long.class), column);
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
