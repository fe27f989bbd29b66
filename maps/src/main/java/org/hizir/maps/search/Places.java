package org.hizir.maps.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hizir.base.Point;
import org.hizir.maps.features.Features;
import org.hizir.maps.features.Shapes;

/** Finds places by name and addresses by point. */
public final class Places implements AutoCloseable {
    private static final String FOLDER_NAME = "places";
    private static final int CANDIDATES = 150;
    /** A point this near to a door, and nearer to it than to any street, is at that door. */
    private static final double DOOR_REACH_METERS = 30;
    /** Farther than this from a named street, its name would mislead a crew. */
    private static final double STREET_REACH_METERS = 500;

    private static final Cleaner CLEANER = Cleaner.create();

    private interface Lookup<T> {
        T run() throws IOException;
    }

    private final PlaceIndex index;

    private final List<Entry> own;

    private Places(PlaceIndex index, List<Entry> own) {
        this.index = index;
        this.own = own;
    }

    public static void build(Features features, Path folder) {
        try {
            PlaceIndex.write(features, folder.resolve(FOLDER_NAME));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static Places open(Path folder) {
        try {
            PlaceIndex index = new PlaceIndex(folder.resolve(FOLDER_NAME));
            CLEANER.register(index, index.getRelease());
            return new Places(index, List.of());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A view of the map in which the centre's own names are found too, in place of any that this one has. */
    public Places with(List<OwnName> names) {
        return new Places(index, names.stream().map(Places::toEntry).toList());
    }

    private static Entry toEntry(OwnName own) {
        Place.Kind kind = own.street() == null ? Place.Kind.landmark : Place.Kind.street;
        return new Entry(kind, own.name(), Locality.UNKNOWN, own.point(), 0.5);
    }

    /** The places that fit what has been typed so far, best first. */
    public List<Place> search(String query, int limit) {
        record Candidate(PlaceIndex.Hit hit, Match match) {}
        Question question = Question.parse(query);
        return look(() -> {
            List<Candidate> best = Stream.concat(
                            index.listCandidates(question, Math.max(CANDIDATES, limit)).stream(),
                            own.stream().map(entry -> new PlaceIndex.Hit(-1, entry)))
                    .map(hit -> new Candidate(hit, new Match(question, hit.entry())))
                    .filter(candidate -> candidate.match().namesEntry())
                    .sorted(Comparator.comparingDouble(
                            candidate -> -candidate.match().score()))
                    .limit(Math.max(0, limit))
                    .toList();
            List<Place> places = new ArrayList<>();
            for (Candidate candidate : best) {
                places.add(toPlace(candidate.hit(), candidate.match()));
            }
            return places;
        });
    }

    private Place toPlace(PlaceIndex.Hit hit, Match match) throws IOException {
        Optional<String> number = match.findSpareNumber();
        List<Course.Door> doors = number.isPresent() && hit.document() >= 0 ? index.getCourse(hit).doors() : List.of();
        return doors.stream()
                .filter(door -> door.number().equals(number.get()))
                .findFirst()
                .map(hit.entry()::toPlaceAt)
                .orElseGet(hit.entry()::toPlace);
    }

    /** The door or the point on a named street that is nearest; empty if there is none within 500 m. */
    public Optional<Place> findNearest(Point point) {
        return look(() -> {
            List<Place> near = new ArrayList<>();
            for (PlaceIndex.Hit hit : index.listStreetsIn(Shapes.boxAround(point, STREET_REACH_METERS))) {
                Course course = index.getCourse(hit);
                near.add(hit.entry().toPlaceAt(course.nearestTo(point)));
                course.doors().stream()
                        .filter(door -> door.point().metersTo(point) <= DOOR_REACH_METERS)
                        .forEach(door -> near.add(hit.entry().toPlaceAt(door)));
            }
            return near.stream()
                    .min(Comparator.comparingDouble(place -> place.point().metersTo(point)))
                    .filter(place -> place.point().metersTo(point) <= STREET_REACH_METERS);
        });
    }

    public List<Place> listHospitals() {
        return listOfKind(Place.Kind.hospital);
    }

    public List<Place> listAmbulanceStations() {
        return listOfKind(Place.Kind.ambulanceStation);
    }

    private List<Place> listOfKind(Place.Kind kind) {
        return look(() -> index.listOfKind(kind).stream()
                .map(hit -> hit.entry().toPlace())
                .toList());
    }

    private <T> T look(Lookup<T> lookup) {
        try {
            return lookup.run();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            Reference.reachabilityFence(this);
        }
    }

    /** The index is released when the last thread lets go of this object: unmapping it under one can crash the JVM. */
    @Override
    public void close() {}
}
