package org.hizir.cli.demo;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.hizir.maps.search.Place;

/** A made-up earthquake: triage teams at three points, a damaged hospital and a field hospital. */
final class EarthquakeDrill {
    private static final int CASUALTIES = 60;
    private static final int AT_ONCE = 15;
    private static final int POINTS = 3;
    private static final Duration ROUND_EVERY = Duration.ofSeconds(30);
    private static final List<String> FEATURES =
            List.of("mavi mont", "gözlüklü", "sol kolda dövme", "kır saçlı", "kırmızı kazak", "sakallı", "çocuk");

    private final Api api;
    private final Random random;
    private final long id;
    private final List<Long> points = new ArrayList<>();
    private int assessed;
    private Instant nextRound = Instant.MIN;

    EarthquakeDrill(Api api, Territory territory, Random random) {
        this.api = api;
        this.random = random;
        List<Place> scenes = territory.scenes();
        id = api.post("/incidents", describe("Deprem tatbikatı (uydurma)", scenes.get(0), Map.of()))
                .get("id")
                .asLong();
        for (int n = 0; n < POINTS; n++) {
            Place scene = scenes.get(n * scenes.size() / POINTS);
            points.add(api.post(path("/points"), describe(scene.label(), scene, Map.of()))
                    .get("id")
                    .asLong());
        }
        api.post(
                "/hospitals/field",
                describe("Sahra hastanesi (uydurma)", scenes.get(scenes.size() - 1), Map.of("beds", 40)));
        api.put("/hospitals/H2/condition", Map.of("condition", "damaged"));
    }

    /** Plays one round. Returns false once the incident has been closed. */
    boolean act(Instant now, boolean onAutopilot) {
        if (now.isBefore(nextRound)) {
            return true;
        }
        nextRound = now.plus(ROUND_EVERY);
        if (api.get(path("")).hasNonNull("closedAt")) {
            api.put("/hospitals/H2/condition", Map.of("condition", "open"));
            return false;
        }
        // One move a round, and before the new casualties, so that a visitor finds proposals to look at.
        if (onAutopilot) {
            api.list(path("/transport-plan")).stream()
                    .limit(1)
                    .forEach(move -> api.post(
                            path("/transports"),
                            Map.of(
                                    "tag",
                                    move.get("tag"),
                                    "unit",
                                    move.get("unit"),
                                    "hospital",
                                    move.get("hospital"))));
        }
        for (int until = Math.min(CASUALTIES, Math.max(AT_ONCE, assessed + 2)); assessed < until; assessed++) {
            api.post(
                    path("/casualties"),
                    Map.of(
                            "tag",
                            "DEMO" + id + String.format(Locale.ROOT, "%03d", assessed + 1),
                            "rpm",
                            random.nextInt(1, 13),
                            "point",
                            points.get(random.nextInt(POINTS)),
                            "name",
                            random.nextBoolean() ? Complaint.pickName(random.nextBoolean(), random) : "",
                            "features",
                            FEATURES.get(random.nextInt(FEATURES.size())) + " (uydurma)"));
        }
        return true;
    }

    private String path(String rest) {
        return "/incidents/" + id + rest;
    }

    private static Map<String, Object> describe(String name, Place place, Map<String, ?> more) {
        Map<String, Object> fields = new HashMap<>(more);
        fields.putAll(Map.of(
                "name", name, "lat", place.point().lat(), "lon", place.point().lon()));
        return fields;
    }
}
