package org.hizir.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Fills a centre with a generated year, and times look-ups, searches, reports and exports through its API, one request at
 * a time. The baseline is the same requests with the database's index scans turned off.
 */
public final class YearBenchmark {
    private static final String YEAR = "?from=2024-12-31T21:00:00Z&to=2025-12-31T21:00:00Z";
    private static final String MONTH = "?from=2024-12-31T21:00:00Z&to=2025-01-31T21:00:00Z";
    private static final List<String> REPORTS = List.of("responses", "calls", "outcomes", "diagnoses");
    private static final List<String> SCREEN_READS =
            List.of("/cases", "/cases?status=closed", "/units", "/timers", "/calls?list=live", "/forms", "/open-work");
    private static final int HEAP_MEGABYTES = 160;
    private static final int WARM_UP = 10;

    private final RunningCentre centre;
    private final Statement database;

    private YearBenchmark(RunningCentre centre, Statement database) {
        this.centre = centre;
        this.database = database;
    }

    /** Takes the number of cases, and a folder in which to keep them for the next run. */
    public static void main(String[] args) throws IOException, InterruptedException, SQLException {
        if (args.length > 2 || (args.length > 0 && !args[0].matches("[1-9]\\d{3,6}"))) {
            System.err.println("Usage: scripts/benchmark year [CASES [FOLDER]], with 1000 to 9999999 cases");
            System.exit(2);
        }
        int cases = args.length == 0 ? 1_000_000 : Integer.parseInt(args[0]);
        Path folder = args.length == 2 ? Path.of(args[1]) : Path.of(System.getProperty("java.io.tmpdir"), "year");
        try (RunningCentre centre = new RunningCentre(folder, HEAP_MEGABYTES);
                Connection connection = centre.connect();
                Statement database = connection.createStatement()) {
            new YearBenchmark(centre, database).run(cases);
        }
    }

    private void run(int cases) throws IOException, InterruptedException, SQLException {
        allowIndexes(true);
        generate(cases);
        System.out.printf(
                Locale.ROOT, "%,d cases, %,d missions, %,d calls%n", count("cases"), count("missions"), count("calls"));
        var questions = new YearQuestions(database, cases);
        Map<String, List<String>> lookUps = questions.listLookUps();
        Map<String, List<String>> searches = questions.listSearches();
        measure("Caller look-ups (target: 99% in 50 ms)", lookUps);
        measure("Searches (target: 99% in 300 ms)", searches);
        System.out.println("A year's reports (target: 3000 ms)");
        for (String report : REPORTS) {
            print(report, time(Collections.nCopies(3, "/reports/" + report + YEAR)), "");
        }
        System.out.println("The dispatch screen's reads");
        for (String path : SCREEN_READS) {
            print(path, time(Collections.nCopies(30, path)), "");
        }
        System.out.println("Exports of missions, in a heap of " + HEAP_MEGABYTES + " MB");
        for (String format : List.of("csv", "xlsx")) {
            export(format + ", baseline: a month", "/reports/missions." + format + MONTH);
            export(format + ", the year", "/reports/missions." + format + YEAR);
        }
        // Last, since the centre's own background queries lose their indexes too, and run on for minutes.
        System.out.println("Baseline: no index scans");
        measureWithoutIndexes("caller look-ups", lookUps);
        measureWithoutIndexes("searches", searches);
    }

    private void generate(int cases) throws IOException, SQLException {
        long present = count("cases");
        if (present != 0 && present != cases) {
            throw new IllegalStateException(
                    "That folder holds " + present + " cases. Give that number, or a new folder");
        }
        if (present == 0) {
            System.err.println("Generating the year. A million cases take several minutes");
            try (InputStream script = requireNonNull(YearBenchmark.class.getResourceAsStream("/year.sql"))) {
                database.execute(new String(script.readAllBytes(), UTF_8).replace(":cases", String.valueOf(cases)));
            }
            database.execute("vacuum analyze");
            database.execute("checkpoint");
        }
    }

    private long count(String table) throws SQLException {
        try (ResultSet row = database.executeQuery("select count(*) from " + table)) {
            row.next();
            return row.getLong(1);
        }
    }

    private void measure(String title, Map<String, List<String>> kinds) throws IOException, InterruptedException {
        System.out.println(title);
        for (List<String> paths : kinds.values()) {
            time(paths.subList(0, WARM_UP));
        }
        List<Double> all = new ArrayList<>();
        for (var kind : kinds.entrySet()) {
            List<Double> millis = time(kind.getValue());
            print(kind.getKey(), millis, "");
            all.addAll(millis);
        }
        print("all", all, "");
    }

    private void measureWithoutIndexes(String name, Map<String, List<String>> kinds)
            throws SQLException, InterruptedException {
        allowIndexes(false);
        try {
            print(name, time(kinds.values().stream().map(paths -> paths.get(0)).toList()), ", one of each kind");
        } catch (IOException timedOut) {
            System.out.println("  " + name + ": no answer: " + timedOut.getMessage());
        } finally {
            allowIndexes(true);
        }
    }

    private void allowIndexes(boolean allowed) throws SQLException, InterruptedException {
        for (String scan : List.of("indexscan", "indexonlyscan", "bitmapscan")) {
            database.execute("alter system set enable_" + scan + " = " + allowed);
        }
        database.execute("select pg_reload_conf()");
        Thread.sleep(500);
        // Plans that the centre's connections have cached outlast a change of settings, but not one of the catalogue.
        database.execute("create schema forget_plans; drop schema forget_plans");
    }

    private List<Double> time(List<String> paths) throws IOException, InterruptedException {
        List<Double> millis = new ArrayList<>();
        for (String path : paths) {
            long start = System.nanoTime();
            centre.get(path);
            millis.add((System.nanoTime() - start) / 1e6);
        }
        return millis;
    }

    private static void print(String name, List<Double> millis, String note) {
        List<Double> sorted = millis.stream().sorted().toList();
        System.out.printf(
                Locale.ROOT,
                "  %-26s median %7.1f ms, 99%% %7.1f ms (of %d%s)%n",
                name,
                sorted.get(sorted.size() / 2),
                sorted.get((sorted.size() * 99 + 99) / 100 - 1),
                sorted.size(),
                note);
    }

    private void export(String name, String path) throws IOException, InterruptedException {
        int collectionsBefore = centre.listHeapMegabytes().size();
        long start = System.nanoTime();
        long bytes = centre.get(path);
        System.out.printf(
                Locale.ROOT,
                "  %-26s %6.1f MB in %5.1f s, peak heap after a collection: %s%n",
                name,
                bytes / 1e6,
                (System.nanoTime() - start) / 1e9,
                centre.listHeapMegabytes().stream()
                        .skip(collectionsBefore)
                        .max(Integer::compare)
                        .map(peak -> peak + " MB")
                        .orElse("none ran"));
    }
}
