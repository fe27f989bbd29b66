package org.hizir.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Times the replay of one day with only that day stored, which is the baseline, and again with its whole month. */
public final class ReplayBenchmark {
    private static final String DAY = "from=2025-01-15T00:00:00Z&to=2025-01-16T00:00:00Z";
    private static final int ROUNDS = 9;

    private static final String FLEET = """
            insert into stations values ('S', 'Merkez', 40, 29);
            insert into units (id, name, station, kind, physician, tracker_key_hash, duty_since)
              select n, n, 'S', 'emergency', false, n, now() from generate_series(1, 50) n""";

    /** A fix from each unit every ten seconds, in the order in which they would arrive. */
    private static final String FIXES = """
            select add_fix_day(':day');
            insert into fixes
              select units.id, time, 40 + 0.02 * sin(extract(epoch from time) / 200), 29, 40, 0, 'tracker', time, 0
              from generate_series(':day 00:00Z'::timestamptz, ':day 23:59:59Z', '10 seconds') time, units order by time""";

    private ReplayBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException, SQLException {
        try (RunningCentre centre = new RunningCentre(Path.of(System.getProperty("java.io.tmpdir"), "replay"), 512);
                Connection connection = centre.connect();
                Statement database = connection.createStatement()) {
            database.execute(FLEET);
            database.execute(FIXES.replace(":day", "2025-01-15"));
            measure("Baseline: a day stored", centre, database);
            for (int day = 1; day <= 30; day++) {
                if (day != 15) {
                    database.execute(FIXES.replace(":day", "2025-01-" + day));
                }
            }
            measure("A month stored", centre, database);
        }
    }

    private static void measure(String title, RunningCentre centre, Statement database)
            throws IOException, InterruptedException, SQLException {
        database.execute("vacuum analyze");
        database.execute("checkpoint");
        System.out.println(title);
        for (String path : List.of("/replay?unit=7&", "/replay?", "/travel?")) {
            long[] nanos = new long[ROUNDS];
            // The first rounds warm up, and are overwritten.
            for (int round = 0; round < 2 * ROUNDS; round++) {
                long start = System.nanoTime();
                centre.get(path + DAY);
                nanos[round % ROUNDS] = System.nanoTime() - start;
            }
            Arrays.sort(nanos);
            System.out.printf(Locale.ROOT, "  %-18s median %6.0f ms%n", path, nanos[ROUNDS / 2] / 1e6);
        }
    }
}
