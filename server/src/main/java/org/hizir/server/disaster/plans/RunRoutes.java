package org.hizir.server.disaster.plans;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hizir.planning.region.Place;
import org.hizir.planning.region.Scenario;
import org.hizir.planning.report.Dossier;
import org.hizir.planning.report.Results;
import org.hizir.planning.run.Model;
import org.hizir.planning.run.Parameter;
import org.hizir.planning.run.Parameters;
import org.hizir.server.core.api.Download;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

@RestController
@RequestMapping("/api/v1/runs")
final class RunRoutes {
    /** {@code parameters} are those of {@code GET /runs/parameters}, as text. */
    record RunForm(long region, Model model, @Nullable Map<Parameter, String> parameters) {}

    record ParameterView(
            Model model,
            Parameter name,
            Parameter.Kind kind,
            @Nullable String standard,
            String help) {}

    /** {@code capacity} is a hospital's or a site's. */
    record RegionPlace(
            String id,
            String kind,
            String name,
            double lat,
            double lon,
            @Nullable Integer capacity) {}

    record RunResults(List<RegionPlace> places, Map<String, Double> probabilities, Results results) {}

    private final Regions regions;
    private final RunQueue runs;

    RunRoutes(Regions regions, RunQueue runs) {
        this.regions = regions;
        this.runs = runs;
    }

    @GetMapping("/parameters")
    @Requires(Permission.viewPlans)
    Page<ParameterView> listParameters() {
        return Page.whole(Stream.of(Model.values())
                .flatMap(model -> Parameter.listFor(model).stream()
                        .map(each -> new ParameterView(
                                model,
                                each,
                                each.kind(),
                                each.findDefault(model).orElse(null),
                                each.help())))
                .toList());
    }

    @GetMapping
    @Requires(Permission.viewPlans)
    Page<RunQueue.Run> listRuns(@ParameterObject Paging paging) {
        return paging.page(runs.list(paging.numberOr(Long.MAX_VALUE), paging.rowsToFetch()), RunQueue.Run::id);
    }

    @PostMapping
    @Requires(Permission.plan)
    @ResponseStatus(HttpStatus.CREATED)
    RunQueue.Run startRun(@RequestBody RunForm form) {
        return runs.add(
                regions.get(form.region()),
                new Parameters(Field.required("model", form.model()), requireNonNullElse(form.parameters(), Map.of())));
    }

    @GetMapping("/{id}")
    @Requires(Permission.viewPlans)
    RunQueue.Run getRun(@PathVariable long id) {
        return runs.get(id);
    }

    @PutMapping("/{id}/cancellation")
    @Requires(Permission.plan)
    RunQueue.Run cancelRun(@PathVariable long id) {
        return runs.cancel(id);
    }

    @DeleteMapping("/{id}")
    @Requires(Permission.plan)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void removeRun(@PathVariable long id) {
        runs.remove(id);
    }

    @GetMapping("/{id}/results")
    @Requires(Permission.viewPlans)
    RunResults getRunResults(@PathVariable long id) {
        Dossier dossier = open(id, 1);
        return new RunResults(
                dossier.region().listPlaces().stream()
                        .map(place -> new RegionPlace(
                                place.id(), place.kind(), place.name(), place.lat(), place.lon(), findCapacity(place)))
                        .toList(),
                dossier.region().scenarios().stream()
                        .collect(toMap(
                                Scenario::id, scenario -> scenario.probability().doubleValue())),
                dossier.results());
    }

    @GetMapping("/{id}/results.xlsx")
    @Requires(Permission.viewPlans)
    void exportRunWorkbook(@PathVariable long id, HttpServletResponse response) throws IOException {
        Dossier dossier = open(id, 1);
        dossier.writeWorkbook(Download.start(response, Download.XLSX, "plan-" + id + ".xlsx"));
    }

    @GetMapping("/{id}/results.geojson")
    @Requires(Permission.viewPlans)
    void exportRunMap(@PathVariable long id, @RequestParam(defaultValue = "1") int plan, HttpServletResponse response)
            throws IOException {
        byte[] file = JsonMapper.shared().writeValueAsBytes(open(id, plan).toGeoJson());
        Download.start(response, "application/geo+json", "plan-" + id + ".geojson")
                .write(file);
    }

    @GetMapping("/{id}/results.html")
    @Requires(Permission.viewPlans)
    void exportRunReport(
            @PathVariable long id, @RequestParam(defaultValue = "1") int plan, HttpServletResponse response)
            throws IOException {
        byte[] file = open(id, plan).toHtml().getBytes(UTF_8);
        Download.start(response, "text/html;charset=UTF-8", "plan-" + id + ".html")
                .write(file);
    }

    private Dossier open(long id, int plan) {
        RunQueue.Run run = runs.get(id);
        RunQueue.Contents contents = runs.getContents(id);
        if (contents.results() == null) {
            throw new Refusal(ProblemCode.noResult, "Run " + id + " has no results");
        }
        return new Dossier(run.regionName(), contents.region(), run.parameters(), contents.results(), plan);
    }

    private static @Nullable Integer findCapacity(Place place) {
        if (place instanceof Place.Site site) {
            return site.capacity();
        }
        return place instanceof Place.Hospital hospital ? hospital.capacity() : null;
    }
}
