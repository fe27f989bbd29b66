package org.hizir.maps.features;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.hizir.base.BadInputException;

/**
 * What a map shows and what can be searched on it. Geometries have the longitude as x and the latitude as y.
 *
 * @param madeUp whether the file says that it is a generated town
 */
public record Features(
        boolean madeUp,
        List<Road> roads,
        List<Waterway> waterways,
        List<Area> areas,
        List<Border> borders,
        List<Region> regions,
        List<Landmark> landmarks,
        List<House> houses) {

    /** The {@code generator} attribute by which a file says that it is made up. */
    public static final String MADE_UP_GENERATOR = "hizir-made-up-town";

    private static final double PARSING_SHARE = 0.75;

    /**
     * Reads an {@code .osm.pbf} or {@code .osm} file, whatever its name.
     *
     * @throws BadInputException if the file is of another kind, damaged, cut off, or has no roads
     */
    public static Features read(Path osmFile) {
        return read(osmFile, share -> {});
    }

    /** Reads an OpenStreetMap file, and tells {@code progress} what share of the work is done. */
    public static Features read(Path osmFile, DoubleConsumer progress) {
        Features features =
                FeatureCollector.collect(OsmFile.read(osmFile, share -> progress.accept(share * PARSING_SHARE)));
        if (features.roads.isEmpty()) {
            throw new BadInputException(osmFile + " has no roads. It may be cut off, or filtered down to other things."
                    + " Give a whole OpenStreetMap extract.");
        }
        return features;
    }

    /** The town's name, if the map shows exactly one. */
    public Optional<String> findTownName() {
        List<Region> towns = regions.stream()
                .filter(region -> region.level() == Region.Level.TOWN)
                .toList();
        return towns.size() == 1 ? Optional.of(towns.get(0).name()) : Optional.empty();
    }
}
