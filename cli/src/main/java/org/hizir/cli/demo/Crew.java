package org.hizir.cli.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.hizir.base.Point;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/**
 * A simulated crew. It keeps no plan of its own and acts on what the centre says of its unit, so it follows whatever a
 * person does: a diversion, a cancellation, a corrected address, a step entered by hand.
 */
final class Crew {
    /** What the centre's lists said at this tick, by id. */
    record Situation(
            Map<String, JsonNode> cases,
            Map<String, JsonNode> stations,
            Map<String, JsonNode> hospitals,
            Map<String, JsonNode> missions,
            Set<Long> incidentCases,
            String marks) {}

    static final double SHARE_CARRIED = 0.75;

    private static final int ACKNOWLEDGES_AFTER_SECONDS = 20;

    private final Api api;
    private final Vehicle vehicle;
    private final long seed;

    Crew(Api api, Vehicle vehicle, long seed) {
        this.api = api;
        this.vehicle = vehicle;
        this.seed = seed;
    }

    void act(JsonNode unit, Situation situation, Instant now) {
        String mission = "/missions/" + unit.get("mission").asString("");
        // The same dice at every tick, so that the crew does not change its mind.
        var dice = new SplittableRandom(seed + unit.get("mission").asLong(0));
        long seconds = Duration.between(Api.timeOf(unit, "statusSince"), now).toSeconds();
        Optional<Point> station = findPlace(situation.stations(), unit.get("station"));
        JsonNode own = situation.missions().getOrDefault(unit.get("mission").asString(""), MissingNode.getInstance());
        JsonNode ofCase = situation.cases().getOrDefault(unit.get("case").asString(""), MissingNode.getInstance());
        var guidance = new Vehicle.Guidance(own.path("routeBy").asString("time"), situation.marks());
        switch (unit.get("status").asString()) {
            case "assigned" -> {
                if (seconds > ACKNOWLEDGES_AFTER_SECONDS && !own.hasNonNull("acknowledgedAt")) {
                    api.post(mission + "/acknowledgement", Map.of());
                }
                stay(seconds > dice.nextInt(25, 50), now, mission, Map.of("step", "departed"));
            }
            case "enRoute" -> go(findPlace(ofCase), guidance, now, mission, "onScene");
            case "onScene" -> {
                vehicle.halt(now);
                if (seconds > dice.nextInt(240, 420)
                        && !situation.incidentCases().contains(unit.get("case").asLong())) {
                    leaveScene(mission, ofCase, dice.nextDouble() < SHARE_CARRIED);
                }
            }
            case "transporting" ->
                go(
                        findPlace(situation.hospitals(), own.path("hospital"))
                                .or(() -> findPlace(ofCase.path("destination"))),
                        guidance,
                        now,
                        mission,
                        "atHospital");
            case "atHospital" -> stay(seconds > dice.nextInt(180, 360), now, mission, Map.of("step", "leftHospital"));
            case "returning" -> go(station, guidance, now, mission, "atStation");
            case "available" -> station.ifPresent(home -> vehicle.driveTo(home, guidance, now));
            default -> vehicle.halt(now);
        }
        vehicle.sendFix(now);
    }

    private void stay(boolean done, Instant now, String mission, Map<String, String> nextStep) {
        vehicle.halt(now);
        if (done) {
            api.post(mission + "/steps", nextStep);
        }
    }

    /** With no place to go to, the crew waits for the centre to find one. */
    private void go(Optional<Point> goal, Vehicle.Guidance guidance, Instant now, String mission, String arrivalStep) {
        if (goal.isEmpty()) {
            vehicle.halt(now);
        } else if (vehicle.driveTo(goal.get(), guidance, now)) {
            api.post(mission + "/steps", Map.of("step", arrivalStep));
        }
    }

    /**
     * Leaves for the hospital that the centre proposes, with a pre-alert for a red case. A transfer has its own
     * destination.
     */
    private void leaveScene(String mission, JsonNode ofCase, boolean carrying) {
        Complaint complaint = Complaint.of(ofCase);
        Optional<String> hospital = carrying && !ofCase.hasNonNull("destination")
                ? api.list(mission + "/hospitals?specialty=" + URLEncoder.encode(complaint.specialty(), UTF_8)).stream()
                        .map(best -> best.get("hospital").asString())
                        .findFirst()
                : Optional.empty();
        api.post(
                mission + "/steps",
                hospital.map(id -> Map.of("step", "leftScene", "hospital", id)).orElse(Map.of("step", "leftScene")));
        if (hospital.isPresent() && complaint.priority().equals("red")) {
            api.post(mission + "/pre-alerts", Map.of("summary", complaint.words() + " (Uydurma)"));
        }
    }

    private static Optional<Point> findPlace(Map<String, JsonNode> items, JsonNode id) {
        return Optional.ofNullable(items.get(id.asString(""))).flatMap(Crew::findPlace);
    }

    private static Optional<Point> findPlace(JsonNode item) {
        return item.hasNonNull("lat") ? Optional.of(Api.pointOf(item)) : Optional.empty();
    }
}
