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
import org.hizir.server.vehicles.panels.Journeys.Claim;
import org.hizir.server.resources.tracking.Fix;
import org.hizir.telemetry.panels.Course;
import org.hizir.telemetry.panels.Lighting;
import org.jspecify.annotations.Nullable;

/** Follows each journey along its course, and so knows which panels are needed for whom. For one thread. */
final class Runs {
    /** A course, and the fix that it starts from. */
    record Plan(Course course, Optional<Fix> start) {}

    /** A vehicle off the map, or one that no road connects, should not keep the router busy. */
    private static final long BETWEEN_PLANS_NANOS = TimeUnit.SECONDS.toNanos(1);

    private static final class Run {
        private final Lighting lighting;
        private Claim claim;
        private boolean outdated = true;
        private @Nullable CompletableFuture<Plan> planning;
        private long plannedNanos = System.nanoTime() - BETWEEN_PLANS_NANOS;
        private @Nullable Fix newest;

        private Run(Claim claim, Lighting.Mode mode) {
            this.claim = claim;
            lighting = mode.start(claim.journey().leadSeconds());
        }

        private void see(Fix fix) {
            lighting.see(fix.time().toEpochMilli() / 1000.0, fix.point());
        }
    }

    private final BiFunction<Claim, Layout, CompletableFuture<Plan>> planner;
    private Map<Vehicle, Run> runs = new HashMap<>();
    private Layout layout;

    Runs(Layout layout, BiFunction<Claim, Layout, CompletableFuture<Plan>> planner) {
        this.layout = layout;
        this.planner = planner;
    }

    void update(Layout latest, List<Claim> claims) {
        Map<Vehicle, Run> next = new HashMap<>();
        boolean moved = !latest.equals(layout);
        layout = latest;
        for (Claim claim : claims) {
            Run run = runs.get(claim.journey().vehicle());
            if (run == null || !run.claim.journey().equals(claim.journey())) {
                run = new Run(claim, chooseMode(claim.journey()));
            }
            run.outdated |= moved || !run.claim.equals(claim);
            run.claim = claim;
            next.put(claim.journey().vehicle(), run);
        }
        runs = next;
    }

    /** Nothing can be predicted on a corridor that has no line. */
    private Lighting.Mode chooseMode(Journey journey) {
        Course corridor = journey.corridor() == null ? null : layout.corridors().get(journey.corridor());
        return corridor != null && corridor.road().isEmpty() ? Lighting.Mode.radius : journey.mode();
    }

    void see(Vehicle vehicle, Fix fix) {
        Run run = runs.get(vehicle);
        if (run != null && (run.newest == null || fix.time().isAfter(run.newest.time()))) {
            run.newest = fix;
            run.see(fix);
            run.outdated |= run.lighting.isAstray() && run.claim.heading().isPresent() && run.planning == null;
        }
    }

    /** Asks for the courses that are missing, and takes up those that are ready. */
    void plan() {
        for (Run run : runs.values()) {
            if (run.planning == null && run.outdated && System.nanoTime() - run.plannedNanos >= BETWEEN_PLANS_NANOS) {
                run.outdated = false;
                run.plannedNanos = System.nanoTime();
                run.planning = planner.apply(run.claim, layout);
            }
            if (run.planning != null && run.planning.isDone()) {
                if (run.planning.isCompletedExceptionally()) {
                    run.outdated = true;
                } else {
                    Plan plan = run.planning.join();
                    run.lighting.follow(plan.course());
                    Stream.concat(plan.start().stream(), Stream.ofNullable(run.newest))
                            .max(Comparator.comparing(Fix::time))
                            .ifPresent(run::see);
                }
                run.planning = null;
            }
        }
    }

    Set<Need> listNeeds(Instant now) {
        Set<Need> needs = new HashSet<>();
        double seconds = now.toEpochMilli() / 1000.0;
        for (Run run : runs.values()) {
            Journey journey = run.claim.journey();
            run.lighting.litUntil().forEach((panel, until) -> {
                if (until > seconds) {
                    needs.add(new Need(
                            panel, journey.vehicle().face(), journey.vehicle().name(), journey.mission()));
                }
            });
        }
        return needs;
    }
}
