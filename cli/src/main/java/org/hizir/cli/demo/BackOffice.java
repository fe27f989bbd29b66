package org.hizir.cli.demo;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import tools.jackson.databind.JsonNode;

/** The demo's hospitals and clerk: bed counts, pre-alerts, alarms and forms. It works only while nobody has taken over. */
final class BackOffice {
    private static final Duration ROUND_EVERY = Duration.ofSeconds(30);
    private static final Duration BEDS_EVERY = Duration.ofMinutes(30);

    /** So many forms stay open, for a visitor to find some to fill in. */
    private static final int FORMS_LEFT_OPEN = 3;

    private final Api api;
    private final Random random;
    private Instant nextRound = Instant.MIN;
    private Instant nextBeds = Instant.MIN;

    BackOffice(Api api, Random random) {
        this.api = api;
        this.random = random;
    }

    void act(Instant now, Collection<String> hospitals) {
        if (now.isBefore(nextRound)) {
            return;
        }
        nextRound = now.plus(ROUND_EVERY);
        if (now.isAfter(nextBeds)) {
            nextBeds = now.plus(BEDS_EVERY);
            for (String hospital : hospitals) {
                api.put("/hospitals/" + hospital + "/beds", Map.of("free", random.nextInt(4, 25)));
                api.put("/hospitals/" + hospital + "/beds", Map.of("type", "intensive", "free", random.nextInt(4)));
            }
        }
        hospitals.stream()
                .flatMap(hospital -> api.list("/hospitals/" + hospital + "/arrivals").stream())
                .flatMap(incoming -> incoming.get("preAlerts").valueStream())
                .filter(alert -> !alert.hasNonNull("acknowledgedBy"))
                .forEach(alert -> api.post("/pre-alerts/" + alert.get("id") + "/acknowledgement", Map.of()));
        api.list("/timers").stream()
                .map(timer -> timer.get("alarm"))
                .filter(alarm -> alarm.isObject() && !alarm.hasNonNull("acknowledgedBy"))
                .forEach(alarm -> api.post("/alarms/" + alarm.get("id") + "/acknowledgement", Map.of()));
        List<JsonNode> due = api.list("/forms").stream()
                .filter(form -> form.get("missionOver").asBoolean()
                        && !form.get("forensic").asBoolean())
                .toList();
        due.subList(0, Math.max(0, due.size() - FORMS_LEFT_OPEN)).forEach(form -> fillIn(form, now));
    }

    private void fillIn(JsonNode form, Instant now) {
        boolean carried = api.get("/missions/" + form.get("mission")).hasNonNull("hospital");
        Map<String, Object> content = Complaint.of(api.get("/cases/" + form.get("case")))
                .toForm(carried ? "toHospital" : "treatedOnScene", now, random);
        api.patch("/forms/" + form.get("id"), Map.of("was", Map.of(), "now", content));
        api.put("/forms/" + form.get("id") + "/closure", Map.of());
    }
}
