package org.hizir.cli.demo;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/** The demo's own desk. It leaves the calls to a visitor whose desk is ready. */
final class CallTaker {
    private static final Duration TALK = Duration.ofSeconds(15);

    private final Api api;
    private final Callers callers;

    CallTaker(Api api, Callers callers) {
        this.api = api;
        this.callers = callers;
    }

    /** Takes the calls that are live, and returns how many of them are waiting. */
    int act(Instant now) {
        boolean visitorReady = api.list("/desks").stream()
                .anyMatch(desk -> desk.get("takesCalls").asBoolean() && !isOwn(desk.get("username")));
        api.put("/desk", Map.of("ready", !visitorReady));
        List<JsonNode> live = api.list("/calls?list=live");
        live.stream().filter(call -> isOwn(call.get("desk"))).findFirst().ifPresent(call -> {
            String path = "/calls/" + call.get("id");
            api.post(path + "/answer", Map.of());
            if (live.size() > 1 || now.isAfter(Api.timeOf(call, "arrivedAt").plus(TALK))) {
                Optional<Callers.Story> story = callers.hear(call);
                story.ifPresent(told -> openCase(told, call));
                api.post(path + "/ending", Map.of("outcome", story.isPresent() ? "newCase" : "silent"));
            }
        });
        return (int) live.stream()
                .filter(call -> call.get("state").asString().equals("queued"))
                .count();
    }

    private void openCase(Callers.Story story, JsonNode call) {
        Map<String, Object> details = new HashMap<>(story.complaint().toCase(story.scene(), story.phone()));
        details.put("call", call.get("id").asLong());
        api.post("/cases", details);
    }

    private static boolean isOwn(JsonNode username) {
        return username.asString("").equals(Simulation.USERNAME);
    }
}
