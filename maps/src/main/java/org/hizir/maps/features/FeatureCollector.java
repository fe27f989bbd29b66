package org.hizir.maps.features;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hizir.base.Point;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** Turns a file's nodes, ways and relations into features. */
final class FeatureCollector {
    private final OsmData data;
    private final List<Road> roads = new ArrayList<>();
    private final List<Waterway> waterways = new ArrayList<>();
    private final List<LineString> coasts = new ArrayList<>();
    private final List<Area> areas = new ArrayList<>();
    private final Map<Long, Region.Level> borderWays = new LinkedHashMap<>();
    private final List<Border> borders = new ArrayList<>();
    private final List<Region> regions = new ArrayList<>();
    private final List<Landmark> landmarks = new ArrayList<>();
    private final List<House> houses = new ArrayList<>();

    private FeatureCollector(OsmData data) {
        this.data = data;
    }

    static Features collect(OsmData data) {
        return new FeatureCollector(data).collect();
    }

    private Features collect() {
        data.taggedNodes.forEach(node -> addSpot(node.tags(), node::point, null));
        data.taggedWays.forEach(this::addWay);
        data.relations.forEach(this::addRelation);
        borderWays.forEach((way, level) -> data.listLines(way).forEach(line -> borders.add(new Border(level, line))));
        Sea.listPolygons(coasts, roads).forEach(sea -> areas.add(new Area(Area.Kind.WATER, sea)));
        return new Features(
                data.generator.equals(Features.MADE_UP_GENERATOR),
                roads,
                waterways,
                areas,
                borders,
                Duplicates.dropRegions(regions),
                Duplicates.dropLandmarks(landmarks),
                houses);
    }

    private void addWay(OsmData.Way way) {
        Tags tags = way.tags();
        List<LineString> lines = data.listLines(way.id());
        Road.Kind road = Tagging.findRoad(tags);
        Waterway.Kind waterway = Tagging.findWaterway(tags);
        Region.Level boundary = Tagging.findBoundary(tags);
        for (LineString line : lines) {
            if (road != null) {
                roads.add(new Road(
                        road,
                        tags.name(),
                        Tagging.listOtherRoadNames(tags),
                        Tagging.listTraits(tags),
                        Tagging.runsBackwards(tags) ? line.reverse() : line));
            } else if (waterway != null) {
                waterways.add(new Waterway(waterway, tags.name(), line));
            } else if (tags.get("natural").equals("coastline")) {
                coasts.add(line);
            } else if (boundary != null && line.isClosed()) {
                borders.add(new Border(boundary, line));
            }
        }
        if (road == null && !lines.isEmpty()) {
            addPolygon(tags, lines, List.of());
        }
    }

    private void addRelation(OsmData.Relation relation) {
        Tags tags = relation.tags();
        if (!tags.get("type").equals("multipolygon") && !tags.get("type").equals("boundary")) {
            return;
        }
        Region.Level boundary = Tagging.findBoundary(tags);
        List<LineString> outer = new ArrayList<>();
        List<LineString> inner = new ArrayList<>();
        for (OsmData.Member member : new LinkedHashSet<>(relation.ways())) {
            (member.role().equals("inner") ? inner : outer).addAll(data.listLines(member.way()));
            if (boundary != null) {
                // A way between two regions is drawn once, as the border of the greater.
                borderWays.merge(member.way(), boundary, (one, other) -> one.compareTo(other) < 0 ? one : other);
            }
        }
        if (!outer.isEmpty()) {
            addPolygon(tags, outer, inner);
        }
    }

    private void addPolygon(Tags tags, List<LineString> outer, List<LineString> inner) {
        Geometry shape = Rings.findPolygon(outer, inner);
        if (shape == null) {
            // A hospital whose outline was clipped is still a hospital.
            addSpot(tags, () -> Shapes.pointAt(outer.get(0), 0), null);
            return;
        }
        Area.Kind kind = Tagging.findArea(tags);
        if (kind != null) {
            areas.add(new Area(kind, shape));
        }
        addSpot(tags, () -> Shapes.pointInside(shape), shape);
    }

    /** Adds what is found at a point. Most shapes need none, so it is worked out only on demand. */
    private void addSpot(Tags tags, Supplier<Point> point, @Nullable Geometry outline) {
        Landmark.Kind landmark = Tagging.findLandmark(tags);
        if (landmark != null) {
            landmarks.add(new Landmark(
                    landmark,
                    Tagging.landmarkName(tags),
                    Tagging.listOtherNames(tags),
                    point.get(),
                    outline == null ? 0 : Shapes.radiusMeters(outline.getEnvelopeInternal())));
        }
        if (tags.has("addr:housenumber")) {
            houses.add(new House(
                    tags.get("addr:housenumber"), tags.get("addr:street"), tags.get("addr:district"), point.get()));
        }
        Region.Level boundary = Tagging.findBoundary(tags);
        Region.Level level = boundary != null ? boundary : Tagging.findPlace(tags);
        boolean onlyAnEdge = boundary != null && outline == null;
        if (level != null && !onlyAnEdge && !tags.name().isEmpty()) {
            regions.add(new Region(level, Tagging.regionName(tags), point.get(), outline));
        }
    }
}
