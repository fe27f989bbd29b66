package org.hizir.maps.features;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hizir.base.Turkish;
import org.jspecify.annotations.Nullable;

/** What OpenStreetMap's tags mean for this map. */
final class Tagging {
    private static final Pattern REGION_SUFFIX = Pattern.compile("\\s+([Mm]ahallesi|[Mm]ah\\.?|[Mm]h\\.|[İi]lçesi)$");
    private static final Pattern ESTATE = Pattern.compile("\\b(?:site|konut|evleri|lojman|blok|toki|re[sz]id)");
    private static final Set<String> ONEWAY_VALUES = Set.of("yes", "true", "1", "-1", "reverse");
    private static final Set<String> STATIONS = Set.of("station", "halt", "tram_stop");
    private static final List<String> LANDMARK_KEYS =
            List.of("amenity", "shop", "tourism", "leisure", "historic", "office", "healthcare", "building", "landuse");

    private static final List<String> NAME_KEYS =
            List.of("old_name", "alt_name", "loc_name", "official_name", "short_name", "name:tr");
    /** On anything but a road, a reference is a code that no caller knows. */
    private static final List<String> ROAD_NAME_KEYS = Stream.concat(
                    NAME_KEYS.stream(), Stream.of("ref", "nat_ref", "int_ref", "old_ref"))
            .toList();

    private Tagging() {}

    static List<OtherName> listOtherNames(Tags tags) {
        return listNames(NAME_KEYS, tags);
    }

    static List<OtherName> listOtherRoadNames(Tags tags) {
        return listNames(ROAD_NAME_KEYS, tags);
    }

    private static List<OtherName> listNames(List<String> keys, Tags tags) {
        List<OtherName> names = new ArrayList<>();
        for (String key : keys) {
            if (tags.has(key)) {
                Stream.of(tags.get(key).split(";", -1))
                        .map(String::strip)
                        .filter(name -> !name.isEmpty() && !name.equals(tags.name()))
                        .forEach(name -> names.add(new OtherName(name, key.startsWith("old_"))));
            }
        }
        return List.copyOf(names);
    }

    static Road.@Nullable Kind findRoad(Tags tags) {
        return switch (tags.get("highway")) {
            case "motorway", "motorway_link", "trunk", "trunk_link" -> Road.Kind.MOTORWAY;
            case "primary", "primary_link" -> Road.Kind.PRIMARY;
            case "secondary", "secondary_link" -> Road.Kind.SECONDARY;
            case "tertiary", "tertiary_link" -> Road.Kind.TERTIARY;
            case "residential", "unclassified", "living_street", "road" -> Road.Kind.STREET;
            case "service", "busway", "track" -> Road.Kind.SERVICE;
            case "pedestrian", "footway", "path", "steps", "cycleway" -> Road.Kind.PATH;
            default -> null;
        };
    }

    static Set<Road.Trait> listTraits(Tags tags) {
        List<Road.Trait> traits = new ArrayList<>();
        boolean onewayByNature =
                tags.get("junction").equals("roundabout") || tags.get("highway").equals("motorway");
        if (tags.get("oneway").isEmpty() ? onewayByNature : ONEWAY_VALUES.contains(tags.get("oneway"))) {
            traits.add(Road.Trait.ONEWAY);
        }
        if (tags.has("bridge")) {
            traits.add(Road.Trait.BRIDGE);
        }
        if (tags.has("tunnel")) {
            traits.add(Road.Trait.TUNNEL);
        }
        if (tags.get("highway").endsWith("_link")) {
            traits.add(Road.Trait.LINK);
        }
        return Set.copyOf(traits);
    }

    static boolean runsBackwards(Tags tags) {
        return tags.get("oneway").equals("-1") || tags.get("oneway").equals("reverse");
    }

    static Waterway.@Nullable Kind findWaterway(Tags tags) {
        if (tags.has("tunnel")) {
            return null;
        }
        return switch (tags.get("waterway")) {
            case "river", "canal" -> Waterway.Kind.RIVER;
            case "stream" -> Waterway.Kind.STREAM;
            default -> null;
        };
    }

    static Area.@Nullable Kind findArea(Tags tags) {
        if (tags.has("building")) {
            return Area.Kind.BUILDING;
        }
        for (String key : List.of("amenity", "leisure", "natural", "landuse", "waterway")) {
            Area.Kind kind = findArea(tags.get(key));
            if (kind != null) {
                return kind;
            }
        }
        return null;
    }

    private static Area.@Nullable Kind findArea(String value) {
        return switch (value) {
            case "water", "riverbank", "reservoir", "basin" -> Area.Kind.WATER;
            case "park", "garden", "pitch", "playground", "stadium", "grass", "recreation_ground", "village_green" ->
                Area.Kind.PARK;
            case "forest", "wood" -> Area.Kind.FOREST;
            case "cemetery", "grave_yard" -> Area.Kind.CEMETERY;
            case "hospital" -> Area.Kind.HOSPITAL;
            case "industrial" -> Area.Kind.INDUSTRIAL;
            default -> null;
        };
    }

    static Landmark.@Nullable Kind findLandmark(Tags tags) {
        if (tags.get("emergency").equals("ambulance_station")) {
            return Landmark.Kind.AMBULANCE_STATION;
        }
        if (ownName(tags).isEmpty()) {
            return null;
        }
        if (tags.get("landuse").equals("residential")) {
            // Other residential land bears the name of its neighbourhood, and must not be taken for it.
            return ESTATE.matcher(Turkish.fold(tags.name())).find() ? Landmark.Kind.OTHER : null;
        }
        return switch (tags.has("amenity") ? tags.get("amenity") : tags.get("healthcare")) {
            case "hospital" -> Landmark.Kind.HOSPITAL;
            case "pharmacy" -> Landmark.Kind.PHARMACY;
            case "place_of_worship" -> Landmark.Kind.WORSHIP;
            case "school", "kindergarten", "college", "university" -> Landmark.Kind.SCHOOL;
            case "police" -> Landmark.Kind.POLICE;
            case "fire_station" -> Landmark.Kind.FIRE;
            case "bus_station", "ferry_terminal" -> Landmark.Kind.TRANSPORT;
            default -> findLesserLandmark(tags);
        };
    }

    private static Landmark.@Nullable Kind findLesserLandmark(Tags tags) {
        if (STATIONS.contains(tags.get("railway"))
                || tags.get("public_transport").equals("station")
                || tags.get("aeroway").equals("aerodrome")) {
            return Landmark.Kind.TRANSPORT;
        }
        boolean known = LANDMARK_KEYS.stream().anyMatch(tags::has)
                || tags.get("place").equals("square")
                || tags.has("junction")
                || tags.has("addr:housename")
                || tags.get("highway").equals("motorway_junction")
                || tags.get("highway").equals("bus_stop");
        return known ? Landmark.Kind.OTHER : null;
    }

    /** Turkey's districts are mapped at level 6, and its neighbourhoods at 8 or, in places, below. */
    static Region.@Nullable Level findBoundary(Tags tags) {
        if (!tags.get("boundary").equals("administrative")) {
            return null;
        }
        return switch (tags.get("admin_level")) {
            case "6" -> Region.Level.DISTRICT;
            case "8", "9", "10" -> Region.Level.NEIGHBOURHOOD;
            default -> null;
        };
    }

    static Region.@Nullable Level findPlace(Tags tags) {
        return switch (tags.get("place")) {
            case "city", "town" -> Region.Level.TOWN;
            case "suburb", "quarter", "neighbourhood", "village", "hamlet" -> Region.Level.NEIGHBOURHOOD;
            default -> null;
        };
    }

    /** A bus stop bears the name of its street or neighbourhood, and must not be taken for it. */
    static String landmarkName(Tags tags) {
        boolean bareStop = tags.get("highway").equals("bus_stop")
                && !Turkish.fold(tags.name()).contains("dura");
        return bareStop ? ownName(tags) + " Durağı" : ownName(tags);
    }

    private static String ownName(Tags tags) {
        return tags.name().isEmpty() ? tags.get("addr:housename").strip() : tags.name();
    }

    static String regionName(Tags tags) {
        return REGION_SUFFIX.matcher(tags.name()).replaceFirst("");
    }
}
