package org.hizir.server.core.platform;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.hizir.base.BadInputException;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.json.JsonMapper;

/** Plain SQL through {@link JdbcClient}, with instants, enums, lists of text and records (as JSON) as arguments. */
@Component
public final class Sql {
    /** Locks that are held until the transaction ends, across all nodes. When several are needed, take them in this order. */
    public enum Lock {
        /** Adding and editing accounts. */
        accounts(1),
        /** Adding and editing stations, hospitals and units. */
        registers(2),
        /** Calls and desks. */
        calls(5),
        /** Every change to a case, a mission or a unit's duty. They are few and short, and in single file none can race. */
        dispatch(3),
        /** Storing fixes, which is done in batches. */
        fixes(6),
        journal(4),
        /** Held, for as long as its connection lasts, by the one node that commands the panels. */
        panels(7),
        /** Held in the same way, while a backup is made on schedule. */
        backups(8);

        private final int key;

        Lock(int key) {
            this.key = key;
        }

        /** Takes it for as long as the connection lasts, unless another connection holds it. */
        public boolean tryToTakeFor(Connection connection) throws SQLException {
            try (PreparedStatement statement = connection.prepareStatement("select pg_try_advisory_lock(?, ?)")) {
                statement.setInt(1, LOCK_SPACE);
                statement.setInt(2, key);
                try (ResultSet taken = statement.executeQuery()) {
                    return taken.next() && taken.getBoolean(1);
                }
            }
        }
    }

    public static final Instant LAST_TIME = Instant.parse("9999-12-31T23:59:59Z");

    private static final Instant FIRST_TIME = Instant.parse("0001-01-01T00:00:00Z");
    private static final int LOCK_SPACE = 112;
    private static final int ROWS_PER_FETCH = 1000;

    /** Searches, reports and exports wait for one of these, which leaves most of the pool to dispatch. */
    private final Semaphore snapshotReaders = new Semaphore(6, true);

    private final JdbcClient jdbc;
    private final TransactionTemplate transactions;

    public Sql(DataSource dataSource) {
        jdbc = JdbcClient.create(dataSource);
        transactions = new TransactionTemplate(new JdbcTransactionManager(dataSource));
    }

    public <T> List<T> list(String query, Function<ResultRow, T> reader, @Nullable Object... arguments) {
        return statement(query, arguments)
                .query((row, number) -> reader.apply(new ResultRow(row)))
                .list();
    }

    public <T> Optional<T> find(String query, Function<ResultRow, T> reader, @Nullable Object... arguments) {
        return list(query, reader, arguments).stream().findFirst();
    }

    public <T> T get(String query, Function<ResultRow, T> reader, @Nullable Object... arguments) {
        return find(query, reader, arguments).orElseThrow();
    }

    /** The rows as records; see {@link ResultRow#as}. */
    public <R extends Record> List<R> list(String query, Class<R> type, @Nullable Object... arguments) {
        return list(query, row -> row.as(type), arguments);
    }

    public <R extends Record> Optional<R> find(String query, Class<R> type, @Nullable Object... arguments) {
        return list(query, type, arguments).stream().findFirst();
    }

    public <R extends Record> R get(String query, Class<R> type, @Nullable Object... arguments) {
        return find(query, type, arguments).orElseThrow();
    }

    /** Adds a record as a row, or updates the row that has its {@code key} columns. The names must be the code's own. */
    public Saved save(String table, String key, Record row) {
        List<RecordShape.Part> parts = RecordShape.listParts(row.getClass());
        Function<String, String> each =
                prefix -> parts.stream().map(part -> prefix + part.column()).collect(joining(", "));
        String statement = "insert into " + table + " as kept (" + each.apply("") + ")"
                + " values (" + String.join(", ", Collections.nCopies(parts.size(), "?")) + ")"
                + " on conflict (" + key + ") do update set (" + each.apply("") + ") = row(" + each.apply("excluded.")
                + ")"
                + " where (" + each.apply("kept.") + ") is distinct from (" + each.apply("excluded.") + ")"
                // Only a row that was never updated has no xmax.
                + " returning xmax = 0 as added";
        return find(
                        statement,
                        saved -> saved.flag("added") ? Saved.added : Saved.updated,
                        parts.stream().map(part -> part.of(row)).toArray())
                .orElse(Saved.unchanged);
    }

    public boolean exists(String query, @Nullable Object... arguments) {
        return find(query, row -> true, arguments).isPresent();
    }

    /** Returns the number of rows changed. */
    public int update(String statement, @Nullable Object... arguments) {
        return statement(statement, arguments).update();
    }

    /** Runs the work in the current transaction, or in a new one. An exception undoes the whole of it. */
    public <T> T transaction(Supplier<T> work) {
        return requireNonNull(transactions.execute(status -> work.get()));
    }

    public <T> T transaction(Lock lock, Supplier<T> work) {
        return transaction(() -> {
            takeLock(lock);
            return work.get();
        });
    }

    /** Does the work in a transaction of its own and then undoes it, to see what it would come to. */
    public <T> T dryRun(Supplier<T> work) {
        return requireNonNull(transactions.execute(status -> {
            status.setRollbackOnly();
            return work.get();
        }));
    }

    /** Reads history: in one snapshot, with room to sort and count, and with plans made for the very arguments. */
    public <T> T readSnapshot(Supplier<T> work) {
        snapshotReaders.acquireUninterruptibly();
        try {
            return transaction(() -> {
                update("set transaction isolation level repeatable read, read only");
                exists("""
                        select set_config('work_mem', '64MB', true), set_config('jit', 'off', true),
                          set_config('plan_cache_mode', 'force_custom_plan', true)""");
                return work.get();
            });
        } finally {
            snapshotReaders.release();
        }
    }

    /** Hands over any number of rows through a cursor, in constant memory. An index should give their order. */
    public void stream(String query, Consumer<ResultRow> reader, @Nullable Object... arguments) {
        readSnapshot(() -> {
            // A sort would hold back the first row until the last was read.
            update("set local enable_sort = off");
            RowCallbackHandler handler = row -> reader.accept(new ResultRow(row));
            statement(query, arguments).withFetchSize(ROWS_PER_FETCH).query(handler);
            return true;
        });
    }

    public void takeLock(Lock lock) {
        exists("select pg_advisory_xact_lock(?, ?)", LOCK_SPACE, lock.key);
    }

    /** Tells every node's listeners on a channel, if and when the transaction commits. */
    public void notifyNodes(String channel, String payload) {
        exists("select pg_notify(?, ?)", channel, payload);
    }

    private JdbcClient.StatementSpec statement(String text, @Nullable Object[] arguments) {
        return jdbc.sql(text).params(Arrays.stream(arguments).map(Sql::toJdbc).toList());
    }

    private static @Nullable Object toJdbc(@Nullable Object argument) {
        if (argument instanceof Instant time) {
            if (time.isBefore(FIRST_TIME) || time.isAfter(LAST_TIME)) {
                throw new BadInputException("The time " + time + " is not in the years 1 to 9999");
            }
            return time.atOffset(ZoneOffset.UTC);
        }
        if (argument instanceof Enum<?> constant) {
            return constant.name();
        }
        if (argument instanceof Record record) {
            return JsonMapper.shared().writeValueAsString(record);
        }
        if (argument instanceof List<?> texts) {
            return texts.stream().map(String::valueOf).toArray(String[]::new);
        }
        return argument;
    }
}
