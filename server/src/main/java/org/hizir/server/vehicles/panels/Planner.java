package org.hizir.server.vehicles.panels;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.hizir.base.Point;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.dispatch.missions.Mission;
import org.hizir.server.dispatch.missions.Missions;
import org.hizir.server.dispatch.advice.Ways;
import org.hizir.server.resources.tracking.Fix;
import org.hizir.server.resources.tracking.Fixes;
import org.hizir.telemetry.panels.Course;
import org.springframework.stereotype.Component;

/** Finds the course of a journey. Routing has a thread of its own, so that no panel's command waits for it. */
@Component
final class Planner implements AutoCloseable {
    private final ExecutorService router = Executors.newSingleThreadExecutor(job -> new Thread(job, "panel-routes"));
    private final Missions missions;
    private final Ways ways;
    private final Fixes fixes;

    Planner(Missions missions, Ways ways, Fixes fixes) {
        this.missions = missions;
        this.ways = ways;
        this.fixes = fixes;
    }

    CompletableFuture<Runs.Plan> plan(Journeys.Claim claim, Layout layout) {
        Journey journey = claim.journey();
        if (claim.heading().isEmpty()) {
            Course course =
                    layout.corridors().getOrDefault(journey.corridor(), Course.ofCorridor(List.of(), List.of()));
            return CompletableFuture.completedFuture(new Runs.Plan(course, Optional.empty()));
        }
        return CompletableFuture.supplyAsync(
                () -> {
                    Optional<Fix> start = fixes.findNewest(journey.vehicle().name());
                    List<Point> line = listPoints(
                            missions.get(requireNonNull(journey.mission())),
                            claim.heading().get().goal());
                    return new Runs.Plan(Course.ofRoute(line, layout.spots().values()), start);
                },
                router);
    }

    private List<Point> listPoints(Mission mission, Point goal) {
        try {
            return ways.route(mission, goal).geometry().listPoints();
        } catch (Refusal noMapOrRoute) {
            return List.of();
        }
    }

    @Override
    public void close() {
        router.shutdownNow();
    }
}
