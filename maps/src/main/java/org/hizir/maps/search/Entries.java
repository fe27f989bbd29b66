package org.hizir.maps.search;

import java.util.List;
import java.util.function.BiConsumer;
import org.hizir.base.Point;
import org.hizir.maps.features.Features;
import org.hizir.maps.features.Landmark;
import org.hizir.maps.features.Region;
import org.hizir.maps.features.Road;
import org.hizir.maps.features.Shapes;

/** Decides what on a map can be found, and how prominent and how wide each thing is. */
final class Entries {
    private static final double LONG_STREET_METERS = 2_000;
    private static final int MIN_STREET_RADIUS_METERS = 10;
    private static final int MIN_LANDMARK_RADIUS_METERS = 30;
    /** The radius that is assumed for a region that the map has as a point only. */
    private static final int NEIGHBOURHOOD_RADIUS_METERS = 700;

    private static final int TOWN_RADIUS_METERS = 4_000;

    private static final String SCHOOL = "Okulu";
    private static final List<String> SCHOOL_WORDS = List.of("ilkokulu", "ortaokulu", "anaokulu", "lisesi", "koleji");

    private final Localities localities;
    private final BiConsumer<Entry, StreetCourse> consumer;
    private int things;

    private Entries(Localities localities, BiConsumer<Entry, StreetCourse> consumer) {
        this.localities = localities;
        this.consumer = consumer;
    }

    static void forEach(Features features, Localities localities, BiConsumer<Entry, StreetCourse> consumer) {
        Entries entries = new Entries(localities, consumer);
        Streets.forEach(features, localities, entries::addStreet);
        features.regions()
                .forEach(region -> consumer.accept(of(entries.things++, region, localities), StreetCourse.NONE));
        features.landmarks().forEach(entries::addLandmark);
    }

    private void addStreet(Streets.Street street) {
        int thing = things++;
        street.stretches().forEach(stretch -> consumer.accept(of(thing, street, stretch), stretch.course()));
        street.stretchesByOtherName()
                .forEach((other, stretches) -> stretches.forEach(
                        stretch -> consumer.accept(of(thing, street, stretch).under(other), stretch.course())));
    }

    private static Entry of(int thing, Streets.Street street, Streets.Stretch stretch) {
        StreetCourse course = stretch.course();
        Point middle = course.middle();
        double byKind = street.kind().compareTo(Road.Kind.STREET) < 0 ? 0.5 : 0.3;
        double byLength = 0.3 * Math.min(1, course.lengthMeters() / LONG_STREET_METERS);
        return new Entry(
                thing,
                Place.Kind.street,
                Entry.Names.of(street.name(), ""),
                stretch.locality(),
                middle,
                Math.max(MIN_STREET_RADIUS_METERS, (int) Math.round(course.reachMetersFrom(middle))),
                byKind + byLength,
                street.underground());
    }

    static Entry of(int thing, Region region, Localities localities) {
        boolean small = region.level() == Region.Level.NEIGHBOURHOOD;
        int radiusMeters = region.outline() == null
                ? (small ? NEIGHBOURHOOD_RADIUS_METERS : TOWN_RADIUS_METERS)
                : (int) Math.round(Shapes.radiusMeters(region.outline().getEnvelopeInternal()));
        Place.Kind kind =
                switch (region.level()) {
                    case TOWN -> Place.Kind.town;
                    case DISTRICT -> Place.Kind.district;
                    case NEIGHBOURHOOD -> Place.Kind.neighbourhood;
                };
        return new Entry(
                thing,
                kind,
                Entry.Names.of(region.name(), ""),
                small ? new Locality("", localities.get(region.centre()).district()) : Locality.UNKNOWN,
                region.centre(),
                radiusMeters,
                small ? 0.9 : 1,
                false);
    }

    private void addLandmark(Landmark landmark) {
        Entry entry = of(things++, landmark, localities);
        consumer.accept(entry, StreetCourse.NONE);
        landmark.otherNames().forEach(other -> consumer.accept(entry.under(other), StreetCourse.NONE));
    }

    static Entry of(int thing, Landmark landmark, Localities localities) {
        Locality locality = localities.get(landmark.point());
        String name =
                landmark.name().isEmpty() ? (locality.neighbourhood() + " 112 İstasyonu").strip() : landmark.name();
        Place.Kind kind =
                switch (landmark.kind()) {
                    case HOSPITAL -> Place.Kind.hospital;
                    case AMBULANCE_STATION -> Place.Kind.ambulanceStation;
                    default -> Place.Kind.landmark;
                };
        double prominence =
                switch (landmark.kind()) {
                    case HOSPITAL -> 0.8;
                    case OTHER -> 0;
                    default -> 0.2;
                };
        return new Entry(
                thing,
                kind,
                Entry.Names.of(name, getSort(landmark)),
                locality,
                landmark.point(),
                Math.max(MIN_LANDMARK_RADIUS_METERS, (int) landmark.radiusMeters()),
                prominence,
                false);
    }

    private static String getSort(Landmark landmark) {
        return switch (landmark.kind()) {
            case HOSPITAL -> "Hastanesi";
            case PHARMACY -> "Eczanesi";
            case SCHOOL -> SCHOOL;
            case POLICE -> "Karakolu";
            case FIRE -> "İtfaiyesi";
            case TRANSPORT -> "İstasyonu Durağı";
            default ->
                Words.list(landmark.name()).stream().anyMatch(word -> SCHOOL_WORDS.contains(word.text())) ? SCHOOL : "";
        };
    }
}
