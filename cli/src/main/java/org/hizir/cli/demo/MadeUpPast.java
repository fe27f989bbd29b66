package org.hizir.cli.demo;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.hizir.base.Point;
import org.hizir.maps.search.Place;
import tools.jackson.databind.JsonNode;

/** Four weeks of calls and cases, so that the reports and the callers' histories have something to show. */
final class MadeUpPast {
    private static final int DAYS = 28;
    private static final int CALLS_A_DAY = 60;
    private static final int DAYS_IN_A_REQUEST = 7;
    private static final double SHARE_OF_CASES = 0.4;
    private static final double STRAIGHT_LINE_METERS_PER_SECOND = 5;
    private static final List<String> OTHER_OUTCOMES = List.of(
            "silent",
            "silent",
            "silent",
            "wrongNumber",
            "wrongNumber",
            "advice",
            "advice",
            "information",
            "test",
            "abuse",
            "hoax",
            "withdrawn",
            "agencyCall");

    /** The share of its calls that each desk answered. One falls short of the target. */
    private static final List<Map.Entry<String, Double>> DESKS =
            List.of(Map.entry("uydurma1", 0.97), Map.entry("uydurma2", 0.94), Map.entry("uydurma3", 0.86));

    private final Territory territory;
    private final Random random;
    private final List<JsonNode> units;
    private final List<JsonNode> hospitals;

    private MadeUpPast(Api api, Territory territory, Random random) {
        this.territory = territory;
        this.random = random;
        units = api.list("/units").stream()
                .filter(unit -> unit.get("kind").asString().equals("emergency"))
                .toList();
        hospitals = api.list("/hospitals");
    }

    static void enter(Api admin, Territory territory, Random random, Instant now) {
        MadeUpPast past = new MadeUpPast(admin, territory, random);
        // The past starts four hours early, so that its last mission is over by now.
        Instant first =
                now.truncatedTo(ChronoUnit.HOURS).minus(Duration.ofDays(DAYS).plusHours(4));
        for (int day = 0; day < DAYS; day += DAYS_IN_A_REQUEST) {
            Instant start = first.plus(Duration.ofDays(day));
            admin.put(
                    "/demo/history",
                    Map.of(
                            "calls",
                            random.longs(
                                            (long) CALLS_A_DAY * DAYS_IN_A_REQUEST,
                                            0,
                                            Duration.ofDays(DAYS_IN_A_REQUEST).toSeconds())
                                    .sorted()
                                    .mapToObj(second -> past.makeCall(start.plusSeconds(second)))
                                    .toList()));
        }
    }

    private Map<String, Object> makeCall(Instant arrived) {
        var desk = DESKS.get(random.nextInt(DESKS.size()));
        int scene = random.nextInt(territory.scenes().size());
        Map<String, Object> call = new HashMap<>(Map.of(
                "arrivedAt",
                arrived,
                "phone",
                Territory.phoneOf(scene),
                "desk",
                desk.getKey(),
                "waitSeconds",
                random.nextInt(1, 9)));
        if (random.nextDouble() < desk.getValue()) {
            boolean opened = random.nextDouble() < SHARE_OF_CASES;
            call.put("outcome", opened ? "newCase" : OTHER_OUTCOMES.get(random.nextInt(OTHER_OUTCOMES.size())));
            if (opened) {
                call.put("opened", makeCase(arrived, scene));
            }
        }
        return call;
    }

    private Map<String, Object> makeCase(Instant called, int sceneNumber) {
        Place scene = territory.scenes().get(sceneNumber);
        Complaint complaint = Complaint.pick(random);
        JsonNode unit = pickNear(units, scene.point(), item -> item.get("position"));
        JsonNode hospital = pickNear(hospitals, scene.point(), item -> item);
        boolean carried = random.nextDouble() < Crew.SHARE_CARRIED;

        Instant assigned = called.plusSeconds(random.nextInt(50, 170));
        Instant departed = assigned.plusSeconds(random.nextInt(25, 75));
        Instant onScene = departed.plusSeconds(drive(unit.get("position"), scene));
        Instant left = onScene.plusSeconds(random.nextInt(360, 1100));
        Instant atHospital = left.plusSeconds(drive(hospital, scene));
        Map<String, Instant> steps = new HashMap<>(Map.of(
                "departed",
                departed,
                "onScene",
                onScene,
                "leftScene",
                left,
                "atStation",
                atHospital.plusSeconds(1200)));
        String outcome = carried ? "toHospital" : random.nextInt(3) == 0 ? "refusedTransport" : "treatedOnScene";
        Map<String, Object> past = new HashMap<>(Map.of(
                "details",
                complaint.toCase(scene, Territory.phoneOf(sceneNumber)),
                "unit",
                unit.get("id").asString(),
                "assigned",
                assigned,
                "steps",
                steps,
                "form",
                complaint.toForm(outcome, onScene, random)));
        if (carried) {
            steps.putAll(
                    Map.of("atHospital", atHospital, "leftHospital", atHospital.plusSeconds(random.nextInt(300, 900))));
            past.put("hospital", hospital.get("id").asString());
        }
        return past;
    }

    /** Picks the nearest most of the time, but not always, as the nearest is sometimes busy or unfit. */
    private JsonNode pickNear(List<JsonNode> items, Point scene, UnaryOperator<JsonNode> place) {
        List<JsonNode> nearestFirst = items.stream()
                .sorted(Comparator.comparingDouble(
                        item -> Api.pointOf(place.apply(item)).metersTo(scene)))
                .toList();
        return nearestFirst.get(Math.min((int) (1.5 * random.nextExponential()), items.size() - 1));
    }

    private long drive(JsonNode from, Place to) {
        return 40
                + Math.min(
                        3600,
                        Math.round(Api.pointOf(from).metersTo(to.point())
                                / STRAIGHT_LINE_METERS_PER_SECOND
                                * random.nextDouble(0.8, 1.5)));
    }
}
