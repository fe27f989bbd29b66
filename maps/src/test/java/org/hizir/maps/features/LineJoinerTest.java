package org.hizir.maps.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;

class LineJoinerTest {
    @Property(seed = "1", tries = 200)
    void keepsEverySegmentAndItsDirectionAndLeavesNoOpenEndsThatMeet(@ForAll long seed) {
        Random random = new Random(seed);
        List<LineString> lines = Stream.generate(
                        () -> Shapes.line(random.nextInt(4), random.nextInt(3), random.nextInt(4), random.nextInt(3)))
                .limit(15)
                .toList();

        List<LineString> joined = LineJoiner.joinKeepingDirection(lines);

        assertThat(listSegments(joined)).containsExactlyInAnyOrderElementsOf(listSegments(lines));
        List<LineString> open = joined.stream().filter(line -> !line.isClosed()).toList();
        assertThat(open)
                .noneMatch(line ->
                        open.stream().anyMatch(other -> other.getStartPoint().equalsExact(line.getEndPoint())));
    }

    private static List<LineSegment> listSegments(List<LineString> lines) {
        return lines.stream()
                .flatMap(line -> IntStream.range(1, line.getNumPoints())
                        .mapToObj(i -> new LineSegment(line.getCoordinateN(i - 1), line.getCoordinateN(i))))
                .toList();
    }
}
