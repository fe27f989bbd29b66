package org.hizir.maps;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.hizir.maps.drawing.RoadDrawing;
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

    /**
     * Builds everything from the source, which must be in place.
     *
     * @param shownName what to call the source in a refusal
     */
    MapSummary build(String shownName, String name, String version, ProgressMeter meter) throws IOException {
        MapBuilder.Result built = new MapBuilder(this, shownName, meter).build();
        Roads.Extent roads = built.roads();
        Properties description = new Properties();
        description.setProperty("format", String.valueOf(FORMAT));
        description.setProperty("version", version);
        description.setProperty("name", name);
        description.setProperty("madeUp", String.valueOf(built.madeUp()));
        description.setProperty("drawing", String.valueOf(RoadDrawing.isOriginOf(getSource())));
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
        return new CityMap(getSummary(), Roads.open(getRoads()), Tiles.open(getTiles()), Places.open(getPlaces()));
    }

    boolean hasCurrentFormat() throws IOException {
        return String.valueOf(FORMAT).equals(readDescription().getProperty("format"));
    }

    String getName() throws IOException {
        return readDescription().getProperty("name", "map");
    }

    MapSummary getSummary() throws IOException {
        return summarise(readDescription());
    }

    Path getSource() {
        return path.resolve("source");
    }

    Path getRoads() {
        return path.resolve("roads");
    }

    Path getTiles() {
        return path.resolve("tiles");
    }

    Path getPlaces() {
        return path.resolve("places");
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
        String credit = Boolean.parseBoolean(description.getProperty("drawing"))
                ? description.getProperty("name") + ".dxf"
                : "© OpenStreetMap contributors";
        return new MapSummary(
                description.getProperty("version"),
                description.getProperty("name"),
                madeUp ? "A made-up town" : credit,
                madeUp,
                Double.parseDouble(description.getProperty("south")),
                Double.parseDouble(description.getProperty("west")),
                Double.parseDouble(description.getProperty("north")),
                Double.parseDouble(description.getProperty("east")),
                Integer.parseInt(description.getProperty("roadSegments")));
    }
}
