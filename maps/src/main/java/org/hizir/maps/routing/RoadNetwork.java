package org.hizir.maps.routing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hizir.base.Point;

/** What every view of one map's roads shares. */
final class RoadNetwork {
    final RoadGraph graph;
    final RoadIndex index;
    final Arcs arcs;
    final SearchPool searches = new SearchPool();

    /** The roads under each line of the latest marks, so that one more mark costs one more match. */
    private volatile Map<List<Point>, List<Leg>> matches = Map.of();

    RoadNetwork(RoadGraph graph) {
        this.graph = graph;
        index = new RoadIndex(graph);
        arcs = new Arcs(graph);
    }

    Conditions under(Traffic traffic) {
        Map<List<Point>, List<Leg>> used = new HashMap<>();
        Conditions conditions =
                new Conditions(graph, arcs, traffic, mark -> used.computeIfAbsent(mark.line(), this::match));
        matches = used;
        return conditions;
    }

    List<Leg> match(List<Point> line) {
        List<Leg> known = matches.get(line);
        return known != null ? known : new MarkMatcher(graph, index).match(line);
    }
}
