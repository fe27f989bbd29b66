package org.hizir.maps.search;

import java.util.function.BiConsumer;
import org.hizir.maps.features.Features;
import org.hizir.maps.features.Landmark;
import org.hizir.maps.features.Region;
import org.hizir.maps.features.Road;

/** Decides what on a map can be found, and how prominent each thing is. */
final class Entries {
    private static final double LONG_STREET_METERS = 2_000;

    private Entries() {}

    static void forEach(Features features, BiConsumer<Entry, Course> consumer) {
        Localities localities = new Localities(features);
        Streets.forEachStretch(features, localities, stretch -> consumer.accept(of(stretch), stretch.course()));
        features.regions().forEach(region -> consumer.accept(of(region, localities), Course.NONE));
        features.landmarks().forEach(landmark -> consumer.accept(of(landmark, localities), Course.NONE));
    }

    private static Entry of(Streets.Stretch stretch) {
        double byKind = stretch.kind().compareTo(Road.Kind.STREET) < 0 ? 0.5 : 0.3;
        double byLength = 0.3 * Math.min(1, stretch.course().lengthMeters() / LONG_STREET_METERS);
        return new Entry(
                Place.Kind.street,
                stretch.name(),
                stretch.locality(),
                stretch.course().middle(),
                byKind + byLength);
    }

    private static Entry of(Region region, Localities localities) {
        return switch (region.level()) {
            case TOWN -> new Entry(Place.Kind.town, region.name(), Locality.UNKNOWN, region.centre(), 1);
            case DISTRICT -> new Entry(Place.Kind.district, region.name(), Locality.UNKNOWN, region.centre(), 0.95);
            case NEIGHBOURHOOD ->
                new Entry(
                        Place.Kind.neighbourhood,
                        region.name(),
                        new Locality("", localities.get(region.centre()).district()),
                        region.centre(),
                        0.9);
        };
    }

    private static Entry of(Landmark landmark, Localities localities) {
        Locality locality = localities.get(landmark.point());
        return switch (landmark.kind()) {
            case HOSPITAL -> new Entry(Place.Kind.hospital, landmark.name(), locality, landmark.point(), 0.8);
            case AMBULANCE_STATION -> {
                String name = landmark.name().isEmpty()
                        ? (locality.neighbourhood() + " 112 İstasyonu").strip()
                        : landmark.name();
                yield new Entry(Place.Kind.ambulanceStation, name, locality, landmark.point(), 0.2);
            }
            case OTHER -> new Entry(Place.Kind.landmark, landmark.name(), locality, landmark.point(), 0);
            default -> new Entry(Place.Kind.landmark, landmark.name(), locality, landmark.point(), 0.2);
        };
    }
}
