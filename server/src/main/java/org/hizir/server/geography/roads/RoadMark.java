package org.hizir.server.geography.roads;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.stream.Stream;
import org.hizir.base.Point;
import org.hizir.maps.routing.Mark;
import org.hizir.server.core.platform.ResultRow;

/** A closure, ice, a slowdown or a change of direction, with who marked it and for when. */
public record RoadMark(long id, @JsonUnwrapped MarkDetails details, String markedBy) {
    static RoadMark read(ResultRow row) {
        List<Point> line =
                Stream.of(row.text("line").split(" ", -1)).map(Point::parse).toList();
        var details = new MarkDetails(
                row.constant("kind", Mark.Kind.class),
                GeoJson.LineString.of(line),
                row.flag("both_ways"),
                row.countOrNull("speed_kmh"),
                row.textOrNull("street"),
                row.textOrNull("note"),
                row.time("starts_at"),
                row.timeOrNull("ends_at"));
        return new RoadMark(row.whole("id"), details, row.text("marked_by"));
    }
}
