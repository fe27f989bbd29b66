package org.hizir.server.geography.roads;

import java.time.ZonedDateTime;
import java.util.List;
import org.hizir.maps.routing.Route;
import org.hizir.maps.routing.Traffic;

/** What the centre knows of its roads at one time. */
public record RoadState(Traffic traffic, List<RoadMark> marks) {
    public static RoadState at(ZonedDateTime time, Speeds speeds, RoadMarks store) {
        List<RoadMark> marks = store.listInForce(time.toInstant());
        return new RoadState(
                new Traffic(
                        speeds.get(),
                        time.getHour(),
                        marks.stream().map(mark -> mark.details().toMark()).toList()),
                marks);
    }

    List<RoadMark> listMarksOn(Route route) {
        return marks.stream()
                .filter(mark -> mark.details().toMark().affects(route.line()))
                .toList();
    }
}
