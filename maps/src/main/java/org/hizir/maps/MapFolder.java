package org.hizir.maps;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.function.Consumer;
import org.hizir.maps.routing.Roads;

/** The files of one version of the map: a copy of its source, and all that is built from that. */
record MapFolder(Path path) {
    /**
     * Raise this when a change to roads, tiles or places, or to a library that stores them, makes the files of an
     * earlier release unfit. They are then rebuilt from their source.
     */
    static final int FORMAT = 1;

    private static final String DESCRIPTION = "map.properties";
    private static final String ROADS = "roads";

    /** Fills this folder, which must not exist yet. */
    MapSummary build(Path file, String name, String version, Consumer<String> progress) throws IOException {
        progress.accept("Checking the file");
        Path source = Files.createDirectory(path).resolve(SourceFormat.of(file).fileName);
        SourceFormat.copyChecked(file, source);
        progress.accept("Building the road network");
        Roads.Extent roads = Roads.build(source, path.resolve(ROADS));

        Properties description = new Properties();
        description.setProperty("format", String.valueOf(FORMAT));
        description.setProperty("version", version);
        description.setProperty("name", name);
        description.setProperty("madeUp", String.valueOf(false));
        description.setProperty("south", String.valueOf(roads.south()));
        description.setProperty("west", String.valueOf(roads.west()));
        description.setProperty("north", String.valueOf(roads.north()));
        description.setProperty("east", String.valueOf(roads.east()));
        description.setProperty("roadSegments", String.valueOf(roads.segments()));
        try (Writer out = Files.newBufferedWriter(path.resolve(DESCRIPTION))) {
            description.store(out, null);
        }
        return summarise(description);
    }

    CityMap open() throws IOException {
        return new CityMap(summarise(readDescription()), Roads.open(path.resolve(ROADS)));
    }

    boolean hasCurrentFormat() throws IOException {
        return String.valueOf(FORMAT).equals(readDescription().getProperty("format"));
    }

    String getName() throws IOException {
        return readDescription().getProperty("name", "map");
    }

    Path getSource() {
        Path pbf = path.resolve(SourceFormat.PBF.fileName);
        return Files.exists(pbf) ? pbf : path.resolve(SourceFormat.XML.fileName);
    }

    private Properties readDescription() throws IOException {
        Properties description = new Properties();
        try (Reader in = Files.newBufferedReader(path.resolve(DESCRIPTION))) {
            description.load(in);
        }
        return description;
    }

    private static MapSummary summarise(Properties description) {
        boolean madeUp = Boolean.parseBoolean(description.getProperty("madeUp"));
        return new MapSummary(
                description.getProperty("version"),
                description.getProperty("name"),
                madeUp ? "A made-up town" : "© OpenStreetMap contributors",
                madeUp,
                Double.parseDouble(description.getProperty("south")),
                Double.parseDouble(description.getProperty("west")),
                Double.parseDouble(description.getProperty("north")),
                Double.parseDouble(description.getProperty("east")),
                Integer.parseInt(description.getProperty("roadSegments")));
    }
}
