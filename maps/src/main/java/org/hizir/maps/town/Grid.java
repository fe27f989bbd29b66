package org.hizir.maps.town;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.hizir.maps.features.LineJoiner;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** One quarter's streets: a bent grid with gaps, whose ends run out to the main roads around it. */
final class Grid {
    private static final int STEPS_PER_BLOCK = 4;
    /** No junction lies nearer than this to a main road, which keeps slivers out. */
    private static final double CLEARANCE_METERS = 30;

    private static final double ROW_GAPS = 0.05;
    private static final double CUL_DE_SACS = 0.35;
    private static final double MIN_SPINE_METERS = 450;

    private final SideStreets.Style style;
    private final Predicate<Vector2D> buildable;
    private final IndexedFacetDistance joinable;
    private final Random random;
    private final List<LineSegment> edge;
    private final IndexedFacetDistance toEdge;
    private final PreparedGeometry core;
    private final Vector2D centre;
    private final Vector2D along;
    private final double radiusMeters;
    private final Noise bendEast;
    private final Noise bendNorth;

    Grid(
            Polygon quarter,
            SideStreets.Style style,
            Predicate<Vector2D> buildable,
            IndexedFacetDistance joinable,
            Random random) {
        this.style = style;
        this.buildable = buildable;
        this.joinable = joinable;
        this.random = random;
        edge = Plane.listSegments(quarter);
        toEdge = new IndexedFacetDistance(quarter);
        core = PreparedGeometryFactory.prepare(quarter.buffer(-CLEARANCE_METERS, 2));
        centre = Plane.middleOf(quarter);
        along = Plane.directionOf(quarter);
        radiusMeters = quarter.getEnvelopeInternal().getDiameter() * 0.6;
        bendEast = new Noise(random, style.bendLengthMeters());
        bendNorth = new Noise(random, style.bendLengthMeters());
    }

    List<Street> list(Names names) {
        int rows = (int) (radiusMeters / style.rowMeters());
        int columns = (int) (radiusMeters / style.columnMeters());
        List<Street> streets = new ArrayList<>();
        names.startQuarter();
        for (int i = -rows; i <= rows; i++) {
            int row = i;
            addStreet(row, trace(column -> at(column, row), columns, row == 0 ? 0 : ROW_GAPS), names, streets);
        }
        for (int i = -columns; i <= columns; i++) {
            int column = i;
            addStreet(column, trace(row -> at(column, row), rows, column == 0 ? 0 : style.gaps()), names, streets);
        }
        return streets;
    }

    /** The middle row and column are the quarter's spine. One-way streets alternate in direction. */
    private void addStreet(int index, List<LineString> blocks, Names names, List<Street> streets) {
        if (blocks.isEmpty()) {
            return;
        }
        boolean spine =
                index == 0 && blocks.stream().mapToDouble(LineString::getLength).sum() > MIN_SPINE_METERS;
        String name = spine ? names.nextAvenue() : names.nextStreet(style.numbered());
        boolean oneway = style.oneway() && !spine && random.nextDouble() < 0.6;
        for (LineString line : LineJoiner.joinKeepingDirection(blocks)) {
            streets.add(new Street(
                    name,
                    spine ? Street.Rank.TERTIARY : Street.Rank.RESIDENTIAL,
                    oneway,
                    index % 2 == 0 ? line : line.reverse()));
        }
    }

    private Vector2D at(double column, double row) {
        Vector2D straight = centre.add(along.multiply(column * style.columnMeters()))
                .add(along.rotateByQuarterCircle(1).multiply(row * style.rowMeters()));
        return straight.add(new Vector2D(bendEast.at(straight), bendNorth.at(straight)).multiply(style.bendMeters()));
    }

    /** The stretches of one grid line, block by block. */
    private List<LineString> trace(DoubleFunction<Vector2D> path, int reach, double gaps) {
        List<LineString> blocks = new ArrayList<>();
        boolean here = false;
        for (int i = -reach - 1; i <= reach; i++) {
            boolean next = i < reach && isJunction(path.apply(i + 1));
            if (here && next) {
                LineString block = Plane.curve(i, i + 1, STEPS_PER_BLOCK, path);
                boolean gap = random.nextDouble() < gaps;
                if ((!gap || random.nextDouble() < CUL_DE_SACS)
                        && !toEdge.isWithinDistance(block, CLEARANCE_METERS / 2)) {
                    blocks.add(gap ? Plane.curve(i, i + 0.5, STEPS_PER_BLOCK / 2, path) : block);
                }
            } else if (here && random.nextDouble() >= gaps) {
                findWayOut(path, i, 1).ifPresent(blocks::add);
            } else if (next && random.nextDouble() >= gaps) {
                findWayOut(path, i + 1, -1).map(LineString::reverse).ifPresent(blocks::add);
            }
            here = next;
        }
        return blocks;
    }

    private boolean isJunction(Vector2D point) {
        return core.intersects(Plane.point(point)) && buildable.test(point);
    }

    /** Carries a street on from its last junction to a main road, if it meets one soon and not at a glancing angle. */
    private Optional<LineString> findWayOut(DoubleFunction<Vector2D> path, int from, int direction) {
        LineString onward = Plane.curve(from, from + 2 * direction, 2 * STEPS_PER_BLOCK, path);
        LengthIndexedLine measured = new LengthIndexedLine(onward);
        double direct = toEdge.distance(onward.getStartPoint());
        return listCrossings(onward).stream()
                .map(measured::project)
                .min(Comparator.naturalOrder())
                .filter(meters -> meters < 1.7 * direct)
                .filter(meters ->
                        joinable.isWithinDistance(Plane.GEOMETRY.createPoint(measured.extractPoint(meters)), 0.1))
                .map(meters -> (LineString) measured.extractLine(0, meters + Plane.OVERSHOOT_METERS));
    }

    private List<Coordinate> listCrossings(LineString line) {
        List<Coordinate> crossings = new ArrayList<>();
        for (LineSegment side : edge) {
            if (line.getEnvelopeInternal().intersects(side.p0, side.p1)) {
                Plane.listSegments(line).stream()
                        .map(side::intersection)
                        .filter(Objects::nonNull)
                        .forEach(crossings::add);
            }
        }
        return crossings;
    }
}
