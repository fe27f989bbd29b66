package org.hizir.maps.town;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.hizir.maps.features.Features;

/** A made-up town, for the demo and for tests. */
public final class Town {
    private static final int SIDE = 30;

    private Town() {}

    /** Writes the town of this seed as OSM XML. */
    public static void write(long seed, Path osmFile) {
        Random random = new Random(seed);
        StringBuilder xml = new StringBuilder("<osm version='0.6' generator='" + Features.MADE_UP_GENERATOR + "'>\n");
        for (int i = 0; i < SIDE * SIDE; i++) {
            String tags = i % 300 == 160
                    ? "<tag k='amenity' v='hospital'/><tag k='name' v='Hastane " + i + "'/>"
                    : i % 170 == 70
                            ? "<tag k='emergency' v='ambulance_station'/><tag k='name' v='İstasyon " + i + "'/>"
                            : "";
            double lat = 39.2 + 0.0015 * (Math.floorDiv(i, SIDE) + 0.2 * random.nextDouble());
            xml.append("<node id='" + (i + 1) + "' lat='" + lat + "' lon='" + (33.2 + 0.002 * (i % SIDE)) + "'>" + tags
                    + "</node>\n");
        }
        for (int way = 0; way < 2 * SIDE; way++) {
            xml.append("<way id='" + (way + 1) + "'>");
            for (int i = 0; i < SIDE; i++) {
                xml.append("<nd ref='" + (1 + (way < SIDE ? way * SIDE + i : i * SIDE + way - SIDE)) + "'/>");
            }
            xml.append("<tag k='highway' v='residential'/><tag k='name' v='" + (1201 + way) + ". Sokak'/></way>\n");
        }
        try {
            Files.writeString(osmFile, xml.append("</osm>\n"));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
