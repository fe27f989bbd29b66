package org.hizir.cli.demo;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The demo's own dispatcher. It stands down as soon as a person opens a case or sends a unit. */
final class Autopilot {
    /** The autopilot waits long enough for a visitor to see the call in the queue. */
    private static final Duration THINKING = Duration.ofSeconds(20);

    /** The centre itself opens booked cases. */
    private static final Set<String> NOT_PEOPLE = Set.of(Simulation.USERNAME, "(centre)");

    private final Api api;
    private boolean inCharge = true;
    private long newestCase;
    private long newestMission;

    Autopilot(Api api) {
        this.api = api;
    }

    /** Takes the open cases, in the order of the queue, and the open missions. Returns whether it is still in charge. */
    boolean act(Instant now, List<JsonNode> cases, List<JsonNode> missions) {
        // What a person did just before handing back must not undo the handing back.
        if (inCharge
                && (hasNewByPerson(cases, "openedBy", newestCase)
                        || hasNewByPerson(missions, "assignedBy", newestMission))) {
            api.put("/demo", Map.of("autopilot", false));
        }
        newestCase = newestOf(cases, newestCase);
        newestMission = newestOf(missions, newestMission);
        inCharge = api.get("/demo").get("autopilot").asBoolean();
        if (inCharge) {
            cases.stream()
                    .filter(open -> isWaiting(open)
                            && now.isAfter(Api.timeOf(open, "waitingSince").plus(THINKING)))
                    .forEach(waiting -> sendSoonest(waiting.get("id").asLong()));
        }
        return inCharge;
    }

    static boolean isWaiting(JsonNode openCase) {
        return openCase.get("status").asString().equals("waiting");
    }

    private void sendSoonest(long caseId) {
        JsonNode advice = api.get("/cases/" + caseId + "/candidates?limit=1");
        Stream.concat(
                        advice.get("items").valueStream(),
                        advice.get("unreachable").valueStream())
                .findFirst()
                .ifPresent(first -> api.post(
                        "/cases/" + caseId + "/missions",
                        Map.of("unit", first.get("unit").asString())));
    }

    private static boolean hasNewByPerson(List<JsonNode> items, String authorField, long newestSeen) {
        return items.stream()
                .anyMatch(item -> item.get("id").asLong() > newestSeen
                        && !NOT_PEOPLE.contains(item.get(authorField).asString()));
    }

    private static long newestOf(List<JsonNode> items, long newestSeen) {
        return items.stream().mapToLong(item -> item.get("id").asLong()).reduce(newestSeen, Math::max);
    }
}
