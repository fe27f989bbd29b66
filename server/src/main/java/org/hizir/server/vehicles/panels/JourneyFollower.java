package org.hizir.server.vehicles.panels;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.hizir.server.resources.tracking.Fix;
import org.hizir.server.vehicles.panels.Journeys.Claim;
import org.hizir.telemetry.panels.Course;
import org.hizir.telemetry.panels.Lighting;
import org.jspecify.annotations.Nullable;

/** Follows each journey along its course, and so knows which panels are needed for whom. Not thread-safe. */
final class JourneyFollower {
    /** A course, and the fix that it starts from. */
    record Plan(Course course, Optional<Fix> start) {}

    /** A vehicle off the map, or one that no road connects, should not keep the router busy. */
    private static final long BETWEEN_PLANS_NANOS = TimeUnit.SECONDS.toNanos(1);

    private static final class Followed {
        private final Lighting lighting;
        private Claim claim;
        private boolean outdated = true;
        private @Nullable CompletableFuture<Plan> planning;
        private long plannedNanos = System.nanoTime() - BETWEEN_PLANS_NANOS;
        private @Nullable Fix newest;

        private Followed(Claim claim, Lighting.Mode mode) {
            this.claim = claim;
            lighting = mode.start(claim.journey().leadSeconds());
        }

        private void see(Fix fix) {
            lighting.see(fix.time().toEpochMilli() / 1000.0, fix.point());
        }
    }

    private final BiFunction<Claim, PanelLayout, CompletableFuture<Plan>> planner;
    private Map<Vehicle, Followed> journeys = new HashMap<>();
    private PanelLayout layout;

    JourneyFollower(PanelLayout layout, BiFunction<Claim, PanelLayout, CompletableFuture<Plan>> planner) {
        this.layout = layout;
        this.planner = planner;
    }

    void update(PanelLayout latest, List<Claim> claims) {
        Map<Vehicle, Followed> next = new HashMap<>();
        boolean moved = !latest.equals(layout);
        layout = latest;
        for (Claim claim : claims) {
            Followed followed = journeys.get(claim.journey().vehicle());
            if (followed == null || !followed.claim.journey().equals(claim.journey())) {
                followed = new Followed(claim, chooseMode(claim.journey()));
            }
            followed.outdated |= moved || !followed.claim.equals(claim);
            followed.claim = claim;
            next.put(claim.journey().vehicle(), followed);
        }
        journeys = next;
    }

    /** Nothing can be predicted on a corridor that has no line. */
    private Lighting.Mode chooseMode(Journey journey) {
        Course corridor = journey.corridor() == null ? null : layout.corridors().get(journey.corridor());
        return corridor != null && corridor.road().isEmpty() ? Lighting.Mode.radius : journey.mode();
    }

    void see(Vehicle vehicle, Fix fix) {
        Followed followed = journeys.get(vehicle);
        if (followed != null && (followed.newest == null || fix.time().isAfter(followed.newest.time()))) {
            followed.newest = fix;
            followed.see(fix);
            followed.outdated |=
                    followed.lighting.isAstray() && followed.claim.heading().isPresent() && followed.planning == null;
        }
    }

    /** Asks for the courses that are missing, and takes up those that are ready. */
    void plan() {
        for (Followed followed : journeys.values()) {
            if (followed.planning == null
                    && followed.outdated
                    && System.nanoTime() - followed.plannedNanos >= BETWEEN_PLANS_NANOS) {
                followed.outdated = false;
                followed.plannedNanos = System.nanoTime();
                followed.planning = planner.apply(followed.claim, layout);
            }
            if (followed.planning != null && followed.planning.isDone()) {
                if (followed.planning.isCompletedExceptionally()) {
                    followed.outdated = true;
                } else {
                    Plan plan = followed.planning.join();
                    followed.lighting.follow(plan.course());
                    Stream.concat(plan.start().stream(), Stream.ofNullable(followed.newest))
                            .max(Comparator.comparing(Fix::time))
                            .ifPresent(followed::see);
                }
                followed.planning = null;
            }
        }
    }

    Set<PanelDemand> listDemands(Instant now) {
        Set<PanelDemand> demands = new HashSet<>();
        double seconds = now.toEpochMilli() / 1000.0;
        for (Followed followed : journeys.values()) {
            Journey journey = followed.claim.journey();
            followed.lighting.litUntil().forEach((panel, until) -> {
                if (until > seconds) {
                    demands.add(new PanelDemand(
                            panel, journey.vehicle().face(), journey.vehicle().name(), journey.mission()));
                }
            });
        }
        return demands;
    }
}
