package org.hizir.maps.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hizir.base.Point;

/** Finds where two streets meet. One that passes over the other on a bridge shares no point with it, and does not. */
final class Corners {
    /** The carriageways of an avenue, or the arms of a staggered junction, make one corner. */
    static final double SAME_CORNER_METERS = 80;
    /** A street's name often stops short of the other, at a roundabout or a slip road. */
    private static final double MAX_GAP_METERS = 25;

    private Corners() {}

    static List<Point> list(StreetCourse one, StreetCourse other) {
        Set<Point> points = other.lines().stream().flatMap(List::stream).collect(Collectors.toSet());
        List<Point> meetings = one.lines().stream()
                .flatMap(List::stream)
                .filter(points::contains)
                .toList();
        if (meetings.isEmpty()) {
            meetings = Stream.concat(listEndsNear(one, other), listEndsNear(other, one))
                    .toList();
        }
        List<Point> corners = new ArrayList<>();
        for (Point meeting : meetings) {
            if (corners.stream().allMatch(corner -> corner.metersTo(meeting) >= SAME_CORNER_METERS)) {
                corners.add(meeting);
            }
        }
        return corners;
    }

    private static Stream<Point> listEndsNear(StreetCourse street, StreetCourse other) {
        List<Point> ends = street.lines().stream()
                .flatMap(line -> Stream.of(line.get(0), line.get(line.size() - 1)))
                .toList();
        // Where one line ends and another starts, as at the foot of a bridge, the street goes on.
        return ends.stream()
                .filter(end -> other.metersTo(end) <= MAX_GAP_METERS && ends.indexOf(end) == ends.lastIndexOf(end))
                .map(other::nearestTo);
    }
}
