package org.hizir.planning.region;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.hizir.base.table.Table;

/** The demo's made-up town, under the two sets of scenarios for Kartal that the package's summary credits. */
public final class ExampleRegion {
    /** The second set of scenarios, which is meant for the ambulance model. */
    public static final String TRANSPORT_SCENARIOS = "scenarios-transport";

    private static final List<String> TABLES =
            List.of("areas", "hospitals", "sites", "stations", "scenarios", TRANSPORT_SCENARIOS);

    private ExampleRegion() {}

    public static RegionFiles open() {
        RegionFiles files = new RegionFiles();
        for (String table : TABLES) {
            try (InputStream file =
                    requireNonNull(ExampleRegion.class.getResourceAsStream("/example-region/" + table + ".csv"))) {
                files.add(table, file.readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return files;
    }

    public static List<Table> listTables() {
        List<Table> tables = new ArrayList<>(RegionReader.read(open()).toTables());
        RegionReader.read(open().useScenarios(TRANSPORT_SCENARIOS, false)).toTables().stream()
                .filter(table -> table.name().equals("scenarios"))
                .forEach(table -> tables.add(new Table(TRANSPORT_SCENARIOS, table.columns(), table.rows())));
        return tables;
    }
}
