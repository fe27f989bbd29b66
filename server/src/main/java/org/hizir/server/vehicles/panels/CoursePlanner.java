package org.hizir.server.vehicles.panels;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.hizir.base.Point;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.dispatch.advice.MissionRouter;
import org.hizir.server.dispatch.missions.Mission;
import org.hizir.server.dispatch.missions.Missions;
import org.hizir.server.resources.tracking.Fix;
import org.hizir.server.resources.tracking.Fixes;
import org.hizir.telemetry.panels.Course;
import org.springframework.stereotype.Component;

/** Finds the course of a journey. Routing has a thread of its own, so that no panel's command waits for it. */
@Component
final class CoursePlanner implements AutoCloseable {
    private final ExecutorService thread = Executors.newSingleThreadExecutor(job -> new Thread(job, "panel-routes"));
    private final Missions missions;
    private final MissionRouter router;
    private final Fixes fixes;

    CoursePlanner(Missions missions, MissionRouter router, Fixes fixes) {
        this.missions = missions;
        this.router = router;
        this.fixes = fixes;
    }

    CompletableFuture<JourneyFollower.Plan> plan(Journeys.Claim claim, PanelLayout layout) {
        Journey journey = claim.journey();
        if (claim.heading().isEmpty()) {
            Course course =
                    layout.corridors().getOrDefault(journey.corridor(), Course.ofCorridor(List.of(), List.of()));
            return CompletableFuture.completedFuture(new JourneyFollower.Plan(course, Optional.empty()));
        }
        return CompletableFuture.supplyAsync(
                () -> {
                    Optional<Fix> start = fixes.findNewest(journey.vehicle().name());
                    List<Point> line = listPoints(
                            missions.get(requireNonNull(journey.mission())),
                            claim.heading().get().goal());
                    return new JourneyFollower.Plan(
                            Course.ofRoute(line, layout.spots().values()), start);
                },
                thread);
    }

    private List<Point> listPoints(Mission mission, Point goal) {
        try {
            return router.route(mission, goal).geometry().listPoints();
        } catch (Refusal noMapOrRoute) {
            return List.of();
        }
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
