package org.hizir.maps.town;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Hayalören, a made-up town for the demo and for tests. It is planned in metres east and north of its middle. */
public final class Town {
    static final String NAME = "Hayalören";

    private Town() {}

    /** Writes the town of this seed as ordinary OSM XML, which says that it is made up. */
    public static void write(long seed, Path osmFile) {
        OsmWriter.write(osmFile, osm -> write(seed, osm));
    }

    private static void write(long seed, OsmWriter osm) {
        Random random = new Random(seed);
        Names names = new Names(random);
        Terrain terrain = new Terrain(random);
        List<Street> mainRoads = new MainRoads(terrain, random).list();
        List<Street> streets = new ArrayList<>(mainRoads);
        streets.addAll(new SideStreets(terrain, mainRoads, names, random).list());
        Network network = new Network(streets);

        Ground ground = new Ground();
        terrain.writeTo(osm);
        network.writeTo(osm, terrain.water);
        network.listLinks()
                .forEach(link -> ground.pave(link.line(), link.street().rank().halfWidthMeters));
        Neighbourhoods neighbourhoods = new Neighbourhoods(terrain, mainRoads, names);
        neighbourhoods.writeTo(osm);
        new Sites(terrain, network, neighbourhoods, ground, osm).write();
        new Buildings(terrain, ground, names, random, osm).write(network.listLinks());
    }
}
