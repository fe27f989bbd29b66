package org.hizir.cli.demo;

import java.time.Instant;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.hizir.base.Point;
import org.hizir.maps.search.Place;
import tools.jackson.databind.JsonNode;

/** Made-up calls, at a rate that keeps about half of the fleet busy. They ring through the exchange's webhook. */
final class Callers {
    /** What a caller has to say, which the simulated call taker hears and a visitor reads. */
    record Story(Complaint complaint, Place scene, String phone) {}

    private static final double USUAL_MISSION_SECONDS = 20 * 60;
    private static final double BUSY_SHARE = 0.5;

    /** A visitor who has taken over and walked away comes back to a queue, not to a flood. */
    private static final int LONGEST_QUEUE = 8;

    private final Api api;
    private final String exchangeSecret;
    private final Territory territory;
    private final Random random;
    private final Map<String, Story> stories = new HashMap<>();
    private int calls;
    private Instant nextCall = Instant.MIN;

    Callers(Api api, String exchangeSecret, Territory territory, Random random) {
        this.api = api;
        this.exchangeSecret = exchangeSecret;
        this.territory = territory;
        this.random = random;
    }

    /** {@code waiting} counts the calls and the cases that nobody has got to. */
    void act(Instant now, int waiting) {
        if (now.isBefore(nextCall) || waiting >= LONGEST_QUEUE + territory.units() / 10) {
            return;
        }
        int number = random.nextInt(territory.scenes().size());
        var story = new Story(Complaint.pick(random), territory.scenes().get(number), Territory.phoneOf(number));
        String callId = "uydurma-" + ++calls;
        stories.put(callId, story);
        if (random.nextBoolean()) {
            Point at = story.scene().point();
            api.post(
                    "/caller-locations",
                    Map.of(
                            "phone",
                            story.phone(),
                            "aml",
                            String.format(
                                    Locale.ROOT,
                                    "A\"ML=2;en=112;et=%d;lo=%.5f,%.5f,%d;lt=0;ls=G",
                                    now.getEpochSecond(),
                                    at.lat(),
                                    at.lon(),
                                    random.nextInt(8, 60))));
        }
        api.reportCall(
                exchangeSecret,
                Map.of(
                        "type",
                        "call.arrived",
                        "callId",
                        callId,
                        "caller",
                        story.phone(),
                        "note",
                        "Arayan (uydurma): " + story.complaint().words() + " Adres: "
                                + story.scene().label()));
        // The first look at the console should find it at work.
        boolean opening = calls <= Math.min(territory.units() / 3, LONGEST_QUEUE);
        double meanGapSeconds = USUAL_MISSION_SECONDS / (BUSY_SHARE * territory.units());
        nextCall = opening ? now : now.plusSeconds(Math.round(meanGapSeconds * random.nextExponential()));
    }

    /** Empty for a call that is not one of these, such as one that a visitor has made by SIP. */
    Optional<Story> hear(JsonNode call) {
        return Optional.ofNullable(stories.remove(call.get("reference").asString("")));
    }
}
