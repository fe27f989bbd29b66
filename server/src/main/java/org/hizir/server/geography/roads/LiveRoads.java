package org.hizir.server.geography.roads;

import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.hizir.base.NoAnswerException;
import org.hizir.base.Point;
import org.hizir.maps.routing.Criterion;
import org.hizir.maps.routing.Origin;
import org.hizir.maps.routing.Roads;
import org.hizir.maps.routing.Route;
import org.hizir.maps.routing.Traffic;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.platform.Memo;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.geography.map.CurrentMap;
import org.springframework.stereotype.Component;

/** The map's roads as they are now. Marks and speeds are read at each use, so a change counts in the very next one. */
@Component
public final class LiveRoads {
    private final CurrentMap map;
    private final Speeds speeds;
    private final RoadMarks marks;
    private final Clock clock;
    private final ZoneId zone;
    private final Memo<Roads> marked = new Memo<>();
    private final Memo<Roads> unmarked = new Memo<>();

    LiveRoads(CurrentMap map, Speeds speeds, RoadMarks marks, Clock clock, Settings settings) {
        this.map = map;
        this.speeds = speeds;
        this.marks = marks;
        this.clock = clock;
        this.zone = settings.timeZone();
    }

    public Roads get() {
        return under(readState().traffic(), marked);
    }

    public List<RoadMark> listMarksInForce() {
        return marks.listInForce(clock.instant());
    }

    public RouteView route(Origin from, Point to, Criterion by) {
        RoadState state = readState();
        Route route;
        try {
            route = under(state.traffic(), marked).route(from, to, by);
        } catch (NoAnswerException e) {
            throw new Refusal(ProblemCode.noRoute, String.valueOf(e.getMessage()));
        }
        List<RoadMark> met = state.listMarksOn(route);
        List<RoadMark> avoided = findUsualRoute(state, from, to, by).map(state::listMarksOn).orElse(List.of()).stream()
                .filter(mark -> !met.contains(mark))
                .toList();
        return RouteView.of(by, route, met, avoided);
    }

    /** The way that a crew would take if it had heard of no marks, and so the way that it must be warned off. */
    private Optional<Route> findUsualRoute(RoadState state, Origin from, Point to, Criterion by) {
        if (state.marks().isEmpty()) {
            return Optional.empty();
        }
        try {
            Traffic usual =
                    new Traffic(state.traffic().speeds(), state.traffic().hour(), List.of());
            return Optional.of(under(usual, unmarked).route(from, to, by));
        } catch (NoAnswerException openedByAMark) {
            return Optional.empty();
        }
    }

    private RoadState readState() {
        return RoadState.at(clock.instant().atZone(zone), speeds, marks);
    }

    private Roads under(Traffic traffic, Memo<Roads> memo) {
        Roads roads = map.get().roads();
        return memo.get(List.of(roads, traffic), () -> roads.under(traffic));
    }
}
