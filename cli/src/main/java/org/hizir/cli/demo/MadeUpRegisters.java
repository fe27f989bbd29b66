package org.hizir.cli.demo;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hizir.maps.search.Place;
import org.hizir.server.records.reports.Population;
import tools.jackson.databind.JsonNode;

/** What a centre that has been running for a while would have on its lists. */
final class MadeUpRegisters {
    private static final List<String> TITLES = List.of("Paramedik", "Acil tıp teknisyeni", "Sürücü");
    private static final int ROSTERED_UNITS = 12;
    private static final int SUBSCRIBED_EVERY = 3;

    private MadeUpRegisters() {}

    static void enter(Api api, Territory territory, Random random, Instant now) {
        List<Place> scenes = territory.scenes();
        api.importTable(
                "diagnoses",
                List.of("code", "name"),
                Complaint.ALL.stream().map(complaint -> List.of(complaint.diagnosis(), complaint.diagnosisName())));
        api.importTable(
                "subscribers",
                List.of("phone", "name", "address", "lat", "lon", "as_of"),
                IntStream.range(0, scenes.size())
                        .filter(n -> n % SUBSCRIBED_EVERY == 0)
                        .mapToObj(n -> List.of(
                                Territory.phoneOf(n),
                                Complaint.pickName(n % 2 == 0, random),
                                scenes.get(n).label(),
                                scenes.get(n).point().lat(),
                                scenes.get(n).point().lon(),
                                now.minus(Duration.ofDays(random.nextInt(30, 2000))))));
        enterPopulations(api, scenes, random);
        enterRoster(api, random, now);

        Place house = scenes.get(scenes.size() / 2);
        api.post(
                "/hazards",
                Map.of(
                        "kind",
                        "violence",
                        "note",
                        "Ekibe saldırı öyküsü (uydurma)",
                        "address",
                        house.label(),
                        "lat",
                        house.point().lat(),
                        "lon",
                        house.point().lon()));
        api.post(
                "/callers/" + Territory.phoneOf(1) + "/blocks",
                Map.of("forGood", true, "reason", "Sürekli hakaret (uydurma)"));
        enterBookings(api, territory, now);
    }

    private static void enterPopulations(Api api, List<Place> scenes, Random random) {
        Map<String, List<?>> rows = new TreeMap<>();
        for (Place scene : scenes) {
            String neighbourhood = scene.neighbourhood();
            if (neighbourhood != null) {
                rows.put(
                        Population.keyOf(scene.district(), neighbourhood),
                        List.of(neighbourhood, requireNonNullElse(scene.district(), ""), random.nextInt(4000, 20_000)));
            }
        }
        if (!rows.isEmpty()) {
            api.importTable("populations", List.of("neighbourhood", "district", "people"), rows.values().stream());
        }
    }

    /** Two teams to a vehicle, a day on and a day off, from three days ago. */
    private static void enterRoster(Api api, Random random, Instant now) {
        List<List<?>> staff = new ArrayList<>();
        List<List<?>> shifts = new ArrayList<>();
        Instant first =
                now.truncatedTo(ChronoUnit.DAYS).plus(Duration.ofHours(5)).minus(Duration.ofDays(3));
        for (JsonNode unit : api.list("/units").stream().limit(ROSTERED_UNITS).toList()) {
            for (int seat = 0; seat < 2 * TITLES.size(); seat++) {
                String id = String.format(Locale.ROOT, "%04d", staff.size() + 1);
                staff.add(List.of(id, Complaint.pickName(random.nextBoolean(), random), TITLES.get(seat / 2)));
                for (int day = seat % 2; day < 6; day += 2) {
                    shifts.add(List.of(
                            id,
                            unit.get("id").asString(),
                            first.plus(Duration.ofDays(day)),
                            first.plus(Duration.ofDays(day + 1L))));
                }
            }
        }
        api.importTable("staff", List.of("id", "name", "title"), staff.stream());
        api.importTable("shifts", List.of("person", "unit", "starts_at", "ends_at"), shifts.stream());
    }

    private static void enterBookings(Api api, Territory territory, Instant now) {
        Place hospital = territory.hospitals().get(0);
        Place home = territory.scenes().get(0);
        List<Map<String, ?>> destinations = List.of(
                Map.of("hospital", "H2"),
                Map.of(
                        "address",
                        home.label(),
                        "lat",
                        home.point().lat(),
                        "lon",
                        home.point().lon()));
        for (int n = 0; n < destinations.size(); n++) {
            api.post(
                    "/bookings",
                    Map.of(
                            "dueAt",
                            now.truncatedTo(ChronoUnit.HOURS).plus(Duration.ofHours(2L + n)),
                            "details",
                            Map.of(
                                    "reason",
                                    "transfer",
                                    "priority",
                                    "green",
                                    "note",
                                    "Yatağa bağımlı hasta, sedyeyle taşınacak. (Uydurma)",
                                    "address",
                                    hospital.label(),
                                    "lat",
                                    hospital.point().lat(),
                                    "lon",
                                    hospital.point().lon(),
                                    "destination",
                                    destinations.get(n))));
        }
    }
}
