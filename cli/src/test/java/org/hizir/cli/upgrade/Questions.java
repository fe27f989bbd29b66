package org.hizir.cli.upgrade;

import static org.hizir.cli.upgrade.Client.API;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.hizir.cli.upgrade.Answer.Form;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;
import tools.jackson.databind.node.ObjectNode;

/** All that is asked of a release. Each GET route of its OpenAPI document must be here, asked or left out. */
final class Questions {
    /** These give nothing that is stored. */
    private static final Set<String> LEFT_OUT = Set.of(
            "/track",
            API + "/demo",
            API + "/events",
            API + "/imports/{kind}/template.xlsx",
            API + "/metrics",
            API + "/runs/parameters",
            API + "/tags.pdf");

    private final Client centre;
    private final String always;
    private final String lately;
    private final String journalSoFar;
    private final List<Answer> answers = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    Questions(Client centre, Instant now) {
        this.centre = centre;
        Instant tomorrow = now.plus(Duration.ofDays(1));
        always = "from=" + now.minus(Duration.ofDays(500)) + "&to=" + tomorrow;
        lately = "from=" + now.minus(Duration.ofDays(3)) + "&to=" + tomorrow;
        journalSoFar = centre.get("/journal?limit=1").get("next").asString();
    }

    /** Names all faults at once, as filling a centre again takes over a minute. */
    List<Answer> askAll() {
        askAboutTheCentre();
        askAboutTheMap();
        askAboutResources();
        askAboutCallsAndCases();
        askAboutVehicles();
        askAboutDisasters();
        askForReports();
        requireEveryRoute();
        if (!faults.isEmpty()) {
            throw new IllegalStateException(String.join("\n", faults));
        }
        return List.copyOf(answers);
    }

    private void askAboutTheCentre() {
        ask("/centre", "version", "now", "staleAfterSeconds");
        ask("/session", "permissions");
        askAll("/users", "/tokens", "/policy", "/privacy/retention");
        for (String partner : askForIds("/partners")) {
            keep(API + "/partners/" + partner + "/secret", Form.digest);
        }
        keep(API + "/evidence-key.pem", Form.digest);
        keep("/hizir.crt", Form.digest);
        // Reading is journalled too, so the chain is never as long twice.
        ask("/journal?limit=1000&cursor=" + journalSoFar);
        ask("/journal/verification", "entries", "head");
        requireAnswer("/status");
    }

    private void askAboutTheMap() {
        // A map that is rebuilt in a newer format gets a new version.
        ask("/map", "version");
        askAll("/map/marks", "/map/names", "/map/speeds");
        ask("/map/search?q=cinaralti+kahvesi&limit=1", "score");
        ask("/map/search?q=gulbahce+sokagi&limit=1", "score");
        ask("/map/nearest?lat=40.0041&lon=29.002");
        ask("/map/stretch?through=40.004,29.002");
        // The router's advice may get better.
        requireAnswer("/map/route?from=40,29&to=40.008,29.008", "/map/coverage", "/map/station-areas");
        requireAnswer("/map/tiles/14/9511/6202");
    }

    private void askAboutResources() {
        for (String station : askForIds("/stations")) {
            ask("/stations/" + station);
        }
        for (String hospital : askForIds("/hospitals")) {
            ask("/hospitals/" + hospital);
        }
        for (String unit : askForIds("/units")) {
            ask("/units/" + unit);
        }
        ask("/hospitals/H1/arrivals", "etaSeconds", "eta");
        askAll("/staff", "/shifts?" + lately, "/handovers", "/open-work", "/trips?open=false", "/diagnoses?q=I2");
    }

    private void askAboutCallsAndCases() {
        for (String call : askForIds("/calls?list=all")) {
            ask("/calls/" + call);
        }
        askAll("/calls?list=live", "/calls?list=callBack", "/desk", "/desks", "/blocks");
        askAll("/callers/" + MadeUpCentre.CALLER, "/callers/" + MadeUpCentre.HOAXER);
        keep(API + "/callers/" + MadeUpCentre.HOAXER + "/hoaxes.csv", Form.csv);

        List<String> cases = new ArrayList<>(askForIds("/cases?state=open"));
        requireAnswer("/cases/" + cases.get(0) + "/candidates");
        cases.addAll(askForIds("/cases?state=closed"));
        for (String id : cases) {
            ask("/cases/" + id);
            askIfAny("/cases/" + id + "/notes", "/cases/" + id + "/hazards", "/deliveries?subject=case/" + id);
            askIfAny("/forms?case=" + id);
            for (JsonNode form : centre.get("/forms?case=" + id).get("items")) {
                ask("/forms/" + form.get("id"));
            }
        }
        for (String id : askForIds("/missions")) {
            ask("/missions/" + id);
            askIfAny("/missions/" + id + "/pre-alerts", "/missions/" + id + "/step-checks");
        }
        askAll("/forms", "/hazards", "/bookings", "/timers", "/deliveries");
        String underWay = "/missions/" + centre.get("/units/A1").get("mission");
        requireAnswer(underWay + "/route", underWay + "/hospitals", "/suggested-arrivals");
        // Prints of what is compared above, whose layout and wording are not public.
        requireAnswer("/forms/1/form.pdf", "/cases/1/evidence.zip");
    }

    private void askAboutVehicles() {
        askAll("/units/A1/positions?" + lately, "/units/A1/track.geojson?" + lately, "/replay?unit=A1&" + lately);
        askAll("/set-aside-fixes", "/fix-counts", "/seals/verification", "/travel?" + lately);
        keep(API + "/travel.csv?" + lately, Form.csv);
        askAll("/messages", "/vehicle-alarms?active=false", "/radio");
        askAll("/corridors", "/panels", "/panel-settings", "/panel-alarms", "/devices");
        // A start ends the lighting of the other panel's notice, and begins a new one.
        ask("/lightings?panel=P1");
        // The broker is a moment late at each start.
        ask("/broker", "trouble");
    }

    private void askAboutDisasters() {
        askAll("/rpm-coding", "/enquiries?words=uydurma");
        for (String id : askForIds("/incidents")) {
            String incident = "/incidents/" + id;
            askAll(incident, incident + "/board");
            for (JsonNode casualty : ask(incident + "/casualties").get("items")) {
                ask(incident + "/casualties/" + casualty.get("tag").asString());
            }
            requireAnswer(incident + "/report.pdf", incident + "/report.xlsx");
        }
        requireAnswer("/incidents/2/transport-plan");
        for (String id : askForIds("/regions")) {
            ask("/regions/" + id);
            requireAnswer("/regions/" + id + "/region.xlsx");
        }
        for (String id : askForIds("/runs")) {
            String run = "/runs/" + id;
            askAll(run, run + "/results", run + "/results.geojson");
            requireAnswer(run + "/results.html", run + "/results.xlsx");
        }
    }

    private void askForReports() {
        askAll("/search?" + always, "/search?name=uydurmaoglu&" + always, "/search?diagnosis=I21&" + always);
        askAll("/reports/calls?" + always, "/reports/outcomes?" + always, "/reports/responses?" + always);
        ask("/reports/diagnoses?code=I21&" + always);
        keep(API + "/reports/missions.csv?" + always, Form.csv);
        keep(API + "/reports/tables/responses.csv?" + always, Form.csv);
    }

    /** The named fields are dropped wherever they are. */
    private JsonNode ask(String path, String... without) {
        JsonNode content = keep(API + path, Form.json);
        for (String name : without) {
            content.findParents(name).forEach(parent -> ((ObjectNode) parent).remove(name));
        }
        return content;
    }

    private void askAll(String... paths) {
        for (String path : paths) {
            ask(path);
        }
    }

    private void askIfAny(String... paths) {
        for (String path : paths) {
            if (!centre.get(path).get("items").isEmpty()) {
                ask(path);
            }
        }
    }

    private List<String> askForIds(String path) {
        return ask(path)
                .path("items")
                .valueStream()
                .map(item -> item.get("id").asString())
                .toList();
    }

    private void requireAnswer(String... paths) {
        for (String path : paths) {
            keep(API + path, Form.none);
        }
    }

    private JsonNode keep(String path, Form form) {
        JsonNode content;
        try {
            content = form.read(centre.download(path));
        } catch (IllegalStateException refused) {
            faults.add(refused.getMessage());
            return MissingNode.getInstance();
        }
        JsonNode list = content.has("items") ? content.get("items") : content;
        if (list.isArray() && list.isEmpty()) {
            faults.add(path + " lists nothing, and so would prove nothing. Fill it in MadeUpCentre");
        }
        answers.add(new Answer(path, form, content));
        return content;
    }

    private void requireEveryRoute() {
        Set<String> routes = new TreeSet<>();
        centre.get("/openapi.json").get("paths").forEachEntry((route, methods) -> {
            if (methods.has("get")) {
                routes.add(route);
            }
        });
        Set<String> unasked = new TreeSet<>(routes);
        unasked.removeAll(LEFT_OUT);
        for (Answer answer : answers) {
            String path = answer.path().replaceFirst("\\?.*", "");
            routes.stream()
                    .filter(route -> path.matches(route.replace(".", "\\.").replaceAll("\\{\\w+}", "[^/]+")))
                    .min(Comparator.comparing(route -> route.contains("{")))
                    .ifPresent(unasked::remove);
        }
        if (!unasked.isEmpty()) {
            faults.add("These routes are neither asked nor left out in Questions: " + unasked);
        }
    }
}
