package org.hizir.maps;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.function.Consumer;
import org.hizir.base.BadInputException;
import org.hizir.maps.features.Features;
import org.hizir.maps.routing.Roads;
import org.hizir.maps.search.Places;
import org.hizir.maps.tiles.Tiles;

/** The files of one version of the map: a copy of its source, and all that is built from that. */
record MapFolder(Path path) {
    /**
     * Raise this when a change to roads, tiles or places, or to a library that stores them, makes the files of an
     * earlier release unfit. They are then rebuilt from their source.
     */
    static final int FORMAT = 3;

    private static final String DESCRIPTION = "map.properties";
    private static final String SOURCE = "source";
    private static final String ROADS = "roads";
    private static final String TILES = "tiles";
    private static final String PLACES = "places";

    /** Fills this folder, which must not exist yet. */
    MapSummary build(Path file, String name, String version, Consumer<String> progress) throws IOException {
        progress.accept("Reading the file");
        // The copy is what gets read, as the original may be a download that is still growing.
        try (InputStream in = openInput(file)) {
            Files.createDirectory(path);
            Files.copy(in, getSource());
        }
        boolean madeUp = buildTilesAndPlaces(file, progress);
        progress.accept("Building the road network");
        Roads.Extent roads;
        try {
            roads = Roads.build(getSource(), path.resolve(ROADS));
        } catch (BadInputException e) {
            throw new BadInputException(file + " cannot be used as a map: " + e.getMessage(), e);
        }
        return describe(name, version, madeUp, roads);
    }

    private static InputStream openInput(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder. Give the .osm.pbf or .osm file itself");
        }
        try {
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw new BadInputException(file + " cannot be read. Check that the file exists and is yours to open", e);
        }
    }

    /** Returns whether the town is made up. The features, which are large, are let go before the roads are read. */
    private boolean buildTilesAndPlaces(Path file, Consumer<String> progress) {
        Features features;
        try {
            features = Features.read(getSource());
        } catch (BadInputException e) {
            throw new BadInputException(
                    String.valueOf(e.getMessage()).replace(getSource().toString(), file.toString()), e);
        }
        progress.accept("Drawing the map");
        Tiles.build(features, path.resolve(TILES));
        progress.accept("Indexing the addresses");
        Places.build(features, path.resolve(PLACES));
        return features.madeUp();
    }

    private MapSummary describe(String name, String version, boolean madeUp, Roads.Extent roads) throws IOException {
        Properties description = new Properties();
        description.setProperty("format", String.valueOf(FORMAT));
        description.setProperty("version", version);
        description.setProperty("name", name);
        description.setProperty("madeUp", String.valueOf(madeUp));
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
        return new CityMap(
                summarise(readDescription()),
                Roads.open(path.resolve(ROADS)),
                Tiles.open(path.resolve(TILES)),
                Places.open(path.resolve(PLACES)));
    }

    boolean hasCurrentFormat() throws IOException {
        return String.valueOf(FORMAT).equals(readDescription().getProperty("format"));
    }

    String getName() throws IOException {
        return readDescription().getProperty("name", "map");
    }

    Path getSource() {
        return path.resolve(SOURCE);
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
