package org.hizir.maps.routing;

import java.util.List;
import org.hizir.base.Point;

/** Whether a route drives along a mark's line, and does not merely cross it, end at it or run beside it. */
final class Overlap {
    private static final double BESIDE_METERS = 3;
    private static final double PARALLEL_DEGREES = 15;
    private static final double ENOUGH_METERS = 4;

    private Overlap() {}

    static boolean runsWith(List<Point> mark, List<Point> route) {
        return runsAt(0, mark, route);
    }

    static boolean runsAgainst(List<Point> mark, List<Point> route) {
        return runsAt(180, mark, route);
    }

    private static boolean runsAt(double degrees, List<Point> mark, List<Point> route) {
        double markMeters = 0;
        double sharedMeters = 0;
        for (int i = 1; i < mark.size(); i++) {
            markMeters += Lines.meters(mark.get(i - 1), mark.get(i));
            for (int j = 1; j < route.size(); j++) {
                sharedMeters += measure(degrees, mark.get(i - 1), mark.get(i), route.get(j - 1), route.get(j));
            }
        }
        return sharedMeters >= Math.min(ENOUGH_METERS, markMeters / 2);
    }

    private static double measure(double degrees, Point start, Point end, Point from, Point to) {
        double first = Lines.findShare(start, end, from);
        double last = Lines.findShare(start, end, to);
        if (first == last) {
            return 0;
        }
        Point middle = start.towards(end, (first + last) / 2);
        boolean isAlong = Lines.meters(middle, from.towards(to, Lines.findShare(from, to, middle))) <= BESIDE_METERS
                && Lines.degreesBetween(start.bearingTo(end) + degrees, from.bearingTo(to)) <= PARALLEL_DEGREES;
        return isAlong ? Math.abs(last - first) * Lines.meters(start, end) : 0;
    }
}
