package org.hizir.maps.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.hizir.base.Point;
import org.hizir.maps.features.Features;

/** Finds places by name and addresses by point, for any number of threads. */
public final class Places implements AutoCloseable {
    private static final String INDEX_FOLDER = "places";
    private static final String LOCALITY_FILE = "localities";
    /** No address or link is longer, and a page pasted by mistake must not hold up the search. */
    private static final int MAX_QUERY_LENGTH = 2_000;

    private static final int MAX_RESULTS = 1_000;

    private final PlaceIndex map;
    private final Localities localities;
    private final List<PlaceIndex> indexes;

    private Places(PlaceIndex map, Localities localities, List<PlaceIndex> indexes) {
        this.map = map;
        this.localities = localities;
        this.indexes = indexes;
    }

    public static void build(Features features, Path folder) {
        Localities localities = Localities.of(features);
        try (Directory directory = FSDirectory.open(folder.resolve(INDEX_FOLDER))) {
            PlaceIndexWriter.write(directory, consumer -> Entries.forEach(features, localities, consumer));
            LocalityFile.write(localities, folder.resolve(LOCALITY_FILE));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static Places open(Path folder) {
        try {
            PlaceIndex map = new PlaceIndex(FSDirectory.open(folder.resolve(INDEX_FOLDER)));
            return new Places(map, LocalityFile.read(folder.resolve(LOCALITY_FILE)), List.of(map));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A view of the map in which the centre's own names are found too, in place of any that this one has. */
    public Places with(List<OwnName> names) {
        if (names.isEmpty()) {
            return new Places(map, localities, List.of(map));
        }
        try {
            Directory memory = new ByteBuffersDirectory();
            PlaceIndexWriter.write(memory, consumer -> OwnEntries.forEach(names, map, localities, consumer));
            return new Places(map, localities, List.of(map, new PlaceIndex(memory)));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The places that fit what has been typed or pasted so far, best first. */
    public List<Place> search(String query, int limit) {
        String text = query.substring(0, Math.min(query.length(), MAX_QUERY_LENGTH));
        int most = Math.max(0, Math.min(limit, MAX_RESULTS));
        return MapLinks.findCoordinates(text)
                .or(() -> Coordinates.findIn(text))
                .map(coordinates -> coordinates.listPlaces(new ReverseGeocoder(map, localities)).stream()
                        .limit(most)
                        .toList())
                .orElseGet(() -> Search.run(MapLinks.removeLinks(text), most, indexes));
    }

    /**
     * The nearest door or point on a named street, with the neighbourhood and district that the given point is in. If
     * no street is within 500 m, that neighbourhood or district itself; empty if the map knows neither.
     */
    public Optional<Place> findNearest(Point point) {
        return new ReverseGeocoder(map, localities).find(point);
    }

    public List<Place> listHospitals() {
        return listOfKind(Place.Kind.hospital);
    }

    public List<Place> listAmbulanceStations() {
        return listOfKind(Place.Kind.ambulanceStation);
    }

    public List<Place> listNeighbourhoods() {
        return listOfKind(Place.Kind.neighbourhood);
    }

    private List<Place> listOfKind(Place.Kind kind) {
        return IntStream.of(map.listOfKind(kind))
                .mapToObj(document -> map.getEntry(document).toPlace(false))
                .toList();
    }

    /** The index is released when the last thread lets go of it: unmapping it under one can crash the JVM. */
    @Override
    public void close() {}
}
