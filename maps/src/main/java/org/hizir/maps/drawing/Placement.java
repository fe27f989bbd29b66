package org.hizir.maps.drawing;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hizir.base.Point;
import org.locationtech.jts.geom.Coordinate;

/** One way to put a drawing's numbers on the earth. */
record Placement(CoordinateSystem system, boolean swapped, double metersPerUnit) {
    /**
     * Tries the numbers as they are, and then in the unit that the header declares, which is often wrong.
     *
     * @param middle a point that most of the drawing lies around
     */
    static Optional<Placement> find(CoordinateSystem system, boolean swapped, double declaredUnit, Coordinate middle) {
        return DoubleStream.of(1, declaredUnit)
                .mapToObj(unit -> new Placement(system, swapped, unit))
                .filter(placement -> placement.findPoint(middle).isPresent())
                .findFirst();
    }

    /** The usual systems that fit: with x as east or, if none does, with x as north. */
    static List<Placement> listFitting(double declaredUnit, Coordinate middle) {
        List<CoordinateSystem> systems = CoordinateSystem.USUAL.stream()
                .map(usual -> CoordinateSystem.get("EPSG:" + usual.code()))
                .toList();
        List<Placement> straight = listFitting(systems, false, declaredUnit, middle);
        return straight.isEmpty() ? listFitting(systems, true, declaredUnit, middle) : straight;
    }

    private static List<Placement> listFitting(
            List<CoordinateSystem> systems, boolean swapped, double declaredUnit, Coordinate middle) {
        return systems.stream()
                .flatMap(system -> find(system, swapped, declaredUnit, middle).stream())
                .toList();
    }

    Optional<Point> findPoint(Coordinate at) {
        return system.findPoint((swapped ? at.y : at.x) * metersPerUnit, (swapped ? at.x : at.y) * metersPerUnit);
    }
}
