package org.hizir.server.geography.roads;

import io.swagger.v3.oas.annotations.Operation;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hizir.base.NoAnswerException;
import org.hizir.base.Point;
import org.hizir.maps.routing.Criterion;
import org.hizir.maps.routing.Origin;
import org.hizir.maps.routing.RoadClass;
import org.hizir.maps.routing.SpeedTable;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.geography.map.CurrentMap;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/map")
final class RoadRoutes {
    private static final int MAX_CLICKS = 100;

    record SpeedRow(RoadClass roadClass, List<Integer> kmhByHour) {}

    record SpeedRows(List<SpeedRow> items) {
        static SpeedRows of(SpeedTable table) {
            return new SpeedRows(new TreeMap<>(table.kmhByHour())
                    .entrySet().stream()
                            .map(row -> new SpeedRow(row.getKey(), row.getValue()))
                            .toList());
        }
    }

    private final LiveRoads roads;
    private final CurrentMap map;
    private final Speeds speeds;

    RoadRoutes(LiveRoads roads, CurrentMap map, Speeds speeds) {
        this.roads = roads;
        this.map = map;
        this.speeds = speeds;
    }

    @GetMapping("/route")
    @Requires(Permission.viewMap)
    @Operation(
            summary =
                    "The best route now between two points, each given as LAT,LON. heading is a moving vehicle's, in degrees")
    RouteView getRoute(
            @RequestParam String from,
            @RequestParam String to,
            @RequestParam(defaultValue = "time") Criterion by,
            @RequestParam(required = false) @Nullable Double heading) {
        Field.within("heading", heading, 0, 360);
        return roads.route(new Origin(Point.parse(from), heading), Point.parse(to), by);
    }

    @GetMapping("/stretch")
    @Requires(Permission.viewMap)
    @Operation(
            summary =
                    "The road through some points, as LAT,LON with spaces between, for a mark. One point gives its street between two junctions")
    GeoJson.LineString traceStretch(@RequestParam String through) {
        List<Point> clicks =
                Stream.of(through.strip().split(" +", -1)).map(Point::parse).toList();
        if (clicks.size() > MAX_CLICKS) {
            throw new InvalidField("through", "may have at most " + MAX_CLICKS + " points");
        }
        try {
            return GeoJson.LineString.of(map.get().roads().trace(clicks));
        } catch (NoAnswerException e) {
            throw new Refusal(ProblemCode.notOnRoad, String.valueOf(e.getMessage()));
        }
    }

    @GetMapping("/speeds")
    @Requires(Permission.viewMap)
    @Operation(summary = "The speeds in use by class of road and hour of the day, or the standard ones")
    SpeedRows getSpeeds(@RequestParam(defaultValue = "false") boolean standard) {
        return SpeedRows.of(standard ? SpeedTable.standard() : speeds.get());
    }

    @PutMapping("/speeds")
    @Requires(Permission.editSpeeds)
    @Operation(summary = "Replaces the speeds of the classes of road that are given")
    SpeedRows changeSpeeds(@RequestBody SpeedRows form) {
        Map<RoadClass, List<Integer>> changes = new EnumMap<>(RoadClass.class);
        for (SpeedRow row : Field.list("items", form.items())) {
            changes.put(Field.required("roadClass", row.roadClass()), Field.list("kmhByHour", row.kmhByHour()));
        }
        return SpeedRows.of(speeds.change(changes));
    }
}
