package org.hizir.maps.tiles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hizir.base.Point;
import org.hizir.maps.features.Area;
import org.hizir.maps.features.Border;
import org.hizir.maps.features.Features;
import org.hizir.maps.features.Landmark;
import org.hizir.maps.features.LineJoiner;
import org.hizir.maps.features.Region;
import org.hizir.maps.features.Road;
import org.hizir.maps.features.Waterway;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/** What goes into which layer, and from which zoom on. */
final class Layers {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final int FIRST_AREA_ZOOM = 4;
    /** An area is shown once it is about this share of a tile wide: 4 of 512 pixels. */
    private static final double MIN_AREA_WIDTH = 1 / 128.0;

    /** Lines that look the same, and so can be joined into one that is long enough to carry its name. */
    private record Look(String layer, int minZoom, Map<String, Object> properties) {}

    private final List<Figure> figures = new ArrayList<>();
    private final Map<Look, List<LineString>> lines = new LinkedHashMap<>();

    private Layers() {}

    static List<Figure> listFigures(Features features) {
        Layers layers = new Layers();
        features.areas().forEach(layers::addArea);
        features.waterways().forEach(layers::addWaterway);
        features.borders().forEach(layers::addBorder);
        // Greater roads come last, so that they are drawn over the lesser.
        features.roads().stream()
                .sorted(Comparator.comparing(Road::kind).reversed())
                .forEach(layers::addRoad);
        layers.lines.forEach(layers::addJoined);
        layers.addRegions(features.regions());
        features.landmarks().forEach(layers::addLandmark);
        features.houses()
                .forEach(house -> layers.addPoint(
                        "housenumbers", Tiles.MAX_ZOOM, Map.of("number", house.number()), house.point()));
        return layers.figures;
    }

    private void addArea(Area area) {
        for (int i = 0; i < area.shape().getNumGeometries(); i++) {
            Geometry polygon = area.shape().getGeometryN(i);
            figures.add(
                    switch (area.kind()) {
                        case BUILDING -> new Figure("buildings", 14, Map.of(), polygon);
                        case WATER -> new Figure("water", zoomBySize(polygon), Map.of(), polygon);
                        default -> new Figure("land", zoomBySize(polygon), describe(area.kind(), ""), polygon);
                    });
        }
    }

    private static int zoomBySize(Geometry polygon) {
        double shareOfWorld = Math.sqrt(polygon.getArea()) / 360;
        double zoom = Math.ceil(Math.log(MIN_AREA_WIDTH / shareOfWorld) / Math.log(2));
        return (int) Math.max(FIRST_AREA_ZOOM, Math.min(Tiles.MAX_ZOOM, zoom));
    }

    private void addWaterway(Waterway waterway) {
        int minZoom = waterway.kind() == Waterway.Kind.RIVER ? 8 : 13;
        addLine(new Look("waterways", minZoom, describe(waterway.kind(), waterway.name())), waterway.line());
    }

    private void addBorder(Border border) {
        int minZoom = border.level() == Region.Level.DISTRICT ? 7 : 11;
        addLine(new Look("boundaries", minZoom, describe(border.level(), "")), border.line());
    }

    private void addRoad(Road road) {
        int minZoom =
                switch (road.kind()) {
                    case MOTORWAY -> 5;
                    case PRIMARY -> 7;
                    case SECONDARY -> 9;
                    case TERTIARY -> 10;
                    case STREET -> 12;
                    case SERVICE, PATH -> 14;
                };
        Map<String, Object> properties = describe(road.kind(), road.name());
        road.traits().forEach(trait -> properties.put(lowerCase(trait), true));
        addLine(
                new Look(
                        "roads", road.traits().contains(Road.Trait.LINK) ? Math.max(minZoom, 11) : minZoom, properties),
                road.line());
    }

    private void addLine(Look look, LineString line) {
        lines.computeIfAbsent(look, key -> new ArrayList<>()).add(line);
    }

    private void addJoined(Look look, List<LineString> parts) {
        boolean oneway = look.properties().containsKey("oneway");
        for (LineString line : oneway ? LineJoiner.joinKeepingDirection(parts) : LineJoiner.join(parts)) {
            figures.add(new Figure(look.layer(), look.minZoom(), look.properties(), line));
        }
    }

    /** A district that is named after its town gets no second label. */
    private void addRegions(List<Region> regions) {
        Set<String> towns = regions.stream()
                .filter(region -> region.level() == Region.Level.TOWN)
                .map(Region::name)
                .collect(Collectors.toSet());
        regions.stream()
                .filter(region -> region.level() != Region.Level.DISTRICT || !towns.contains(region.name()))
                .forEach(this::addRegion);
    }

    private void addRegion(Region region) {
        int minZoom =
                switch (region.level()) {
                    case TOWN -> 5;
                    case DISTRICT -> 8;
                    case NEIGHBOURHOOD -> 11;
                };
        addPoint("places", minZoom, describe(region.level(), region.name()), region.centre());
    }

    private void addLandmark(Landmark landmark) {
        // The console draws the centre's own stations, so the map's are one landmark among others.
        Landmark.Kind kind = landmark.kind() == Landmark.Kind.AMBULANCE_STATION ? Landmark.Kind.OTHER : landmark.kind();
        int minZoom =
                switch (kind) {
                    case HOSPITAL -> 12;
                    case PHARMACY, OTHER -> 15;
                    default -> 14;
                };
        if (!landmark.name().isEmpty()) {
            addPoint("landmarks", minZoom, describe(kind, landmark.name()), landmark.point());
        }
    }

    private void addPoint(String layer, int minZoom, Map<String, Object> properties, Point point) {
        figures.add(
                new Figure(layer, minZoom, properties, GEOMETRY.createPoint(new Coordinate(point.lon(), point.lat()))));
    }

    private static Map<String, Object> describe(Enum<?> kind, String name) {
        Map<String, Object> properties = new TreeMap<>(Map.of("class", lowerCase(kind)));
        if (!name.isEmpty()) {
            properties.put("name", name);
        }
        return properties;
    }

    private static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
