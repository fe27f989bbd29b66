package org.hizir.maps.features;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Assembles ways into polygons. A ring that does not close is left out: a guessed one could flood a town. */
final class Rings {
    private record Shell(Polygon polygon, List<LinearRing> holes) {}

    private Rings() {}

    static @Nullable Geometry findPolygon(List<LineString> outer, List<LineString> inner) {
        List<Shell> shells = new ArrayList<>(1);
        for (LinearRing ring : listRings(outer)) {
            shells.add(new Shell(Shapes.FACTORY.createPolygon(ring), new ArrayList<>(0)));
        }
        // A hole belongs to the smallest shell around it: there can be a pond on an island in a lake.
        shells.sort(Comparator.comparingDouble(shell -> shell.polygon().getArea()));
        for (LinearRing hole : listRings(inner)) {
            shells.stream()
                    .filter(shell -> surrounds(shell.polygon(), hole))
                    .findFirst()
                    .ifPresent(shell -> shell.holes().add(hole));
        }
        Geometry shape = Shapes.FACTORY.buildGeometry(shells.stream()
                .map(shell -> Shapes.FACTORY.createPolygon(
                        shell.polygon().getExteriorRing(), shell.holes().toArray(LinearRing[]::new)))
                .toList());
        return shape.getArea() > 0 ? shape : null;
    }

    private static boolean surrounds(Polygon shell, LinearRing hole) {
        return shell.getEnvelopeInternal().covers(hole.getEnvelopeInternal())
                && SimplePointInAreaLocator.isContained(hole.getCoordinateN(0), shell);
    }

    private static List<LinearRing> listRings(List<LineString> ways) {
        List<LinearRing> rings = new ArrayList<>(1);
        for (LineString line : LineJoiner.join(ways)) {
            if (line.isClosed() && line.getNumPoints() >= 4) {
                rings.add(Shapes.FACTORY.createLinearRing(line.getCoordinateSequence()));
            }
        }
        return rings;
    }
}
