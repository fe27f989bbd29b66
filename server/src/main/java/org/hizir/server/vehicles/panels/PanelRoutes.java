package org.hizir.server.vehicles.panels;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.geography.roads.GeoJson;
import org.hizir.telemetry.mqtt.Face;
import org.hizir.telemetry.panels.PanelRow;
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

@RestController
@RequestMapping("/api/v1")
final class PanelRoutes {
    /** {@code display} is null until the centre has looked at the panel, which takes a moment. */
    record PanelView(@JsonUnwrapped Panel panel, @Nullable Display display, Panels.@Nullable Notice notice) {}

    record PanelForm(
            @Nullable String id,
            @Nullable Double lat,
            @Nullable Double lon,
            @Nullable Double bearing,
            @Nullable List<String> routes,
            @Nullable Double radiusKm,
            @Nullable Double displaySeconds) {
        Panel toPanel(String knownId) {
            return new Panel(
                    knownId,
                    Field.required("lat", lat),
                    Field.required("lon", lon),
                    bearing,
                    Field.optionalList("routes", routes),
                    requireNonNullElse(radiusKm, PanelRow.USUAL_RADIUS_KM),
                    requireNonNullElse(displaySeconds, PanelRow.USUAL_DISPLAY_SECONDS));
        }
    }

    record NoticeForm(Face face, int seconds) {
        NoticeForm {
            if (!EnumSet.of(Face.test, Face.accident, Face.closure).contains(Field.required("face", face))) {
                throw new InvalidField("face", "must be test, accident or closure");
            }
            Field.within("seconds", seconds, 1, 7 * 86_400);
        }
    }

    record CorridorForm(GeoJson.@Nullable LineString geometry) {}

    private final Panels panels;
    private final Displays displays;
    private final Settings settings;
    private final Clock clock;

    PanelRoutes(Panels panels, Displays displays, Settings settings, Clock clock) {
        this.panels = panels;
        this.displays = displays;
        this.settings = settings;
        this.clock = clock;
    }

    @GetMapping("/panels")
    @Requires(Permission.viewFleet)
    Page<PanelView> listPanels(@ParameterObject Paging paging) {
        Map<String, Display> shown = displays.list().stream().collect(toMap(Display::panel, Function.identity()));
        Map<String, Panels.Notice> notices =
                panels.listNotices(clock.instant()).stream().collect(toMap(Panels.Notice::panel, Function.identity()));
        return paging.slice(
                panels.list().stream()
                        .map(panel -> new PanelView(panel, shown.get(panel.id()), notices.get(panel.id())))
                        .toList(),
                view -> view.panel().id());
    }

    @PostMapping("/panels")
    @Requires(Permission.editFleet)
    @ResponseStatus(HttpStatus.CREATED)
    Panel addPanel(@RequestBody PanelForm form) {
        return panels.add(form.toPanel(Field.id("id", form.id())));
    }

    @PutMapping("/panels/{id}")
    @Requires(Permission.editFleet)
    Panel editPanel(@PathVariable String id, @RequestBody PanelForm form) {
        panels.save(form.toPanel(panels.get(Field.sameId(id, form.id())).id()));
        return panels.get(id);
    }

    @DeleteMapping("/panels/{id}")
    @Requires(Permission.editFleet)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Removes a panel and its credentials. Its history stays")
    void removePanel(@PathVariable String id) {
        panels.remove(id);
    }

    @PutMapping("/panels/{id}/notice")
    @Requires(Permission.markMap)
    @Operation(summary = "Tests a panel, or has it warn of an accident or a closure whenever no vehicle needs it")
    Panels.Notice setNotice(@PathVariable String id, @RequestBody NoticeForm form) {
        return panels.post(new Panels.Notice(
                id, form.face(), clock.instant().plus(settings.inRealTime(Duration.ofSeconds(form.seconds())))));
    }

    @DeleteMapping("/panels/{id}/notice")
    @Requires(Permission.markMap)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void clearNotice(@PathVariable String id) {
        panels.clearNotice(id);
    }

    @GetMapping("/panel-alarms")
    @Requires(Permission.viewFleet)
    @Operation(summary = "The panels that failed to confirm a command, and have not been seen to")
    Page<Display> listPanelAlarms() {
        return Page.whole(displays.listAlarmed());
    }

    @DeleteMapping("/panels/{id}/alarm")
    @Requires(Permission.markMap)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void clearPanelAlarm(@PathVariable String id) {
        displays.clearAlarm(panels.get(id).id());
    }

    @GetMapping("/lightings")
    @Requires(Permission.viewCases)
    @Operation(summary = "When panels were lit, for whom, and whether they confirmed it, the newest first")
    Page<Displays.LitSpell> listLightings(
            @RequestParam(required = false) @Nullable String panel,
            @RequestParam(required = false) @Nullable Long mission,
            @ParameterObject Paging paging) {
        return paging.page(
                displays.listSpells(
                        Field.optionalText("panel", panel, Field.NAME_LENGTH),
                        mission,
                        paging.numberOr(Long.MAX_VALUE),
                        paging.rowsToFetch()),
                Displays.LitSpell::id);
    }

    @GetMapping("/corridors")
    @Requires(Permission.viewFleet)
    Page<Corridor> listCorridors() {
        return Page.whole(panels.listCorridors());
    }

    @PutMapping("/corridors/{name}")
    @Requires(Permission.editFleet)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Adds a corridor, or gives it a new line")
    void setCorridor(@PathVariable String name, @RequestBody CorridorForm form) {
        panels.save(new Corridor(name, form.geometry()));
    }

    @DeleteMapping("/corridors/{name}")
    @Requires(Permission.editFleet)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void removeCorridor(@PathVariable String name) {
        panels.removeCorridor(name);
    }

    @GetMapping("/panel-settings")
    @Requires(Permission.viewFleet)
    PanelSettings getPanelSettings() {
        return panels.getSettings();
    }

    @PutMapping("/panel-settings")
    @Requires(Permission.editPolicy)
    PanelSettings setPanelSettings(@RequestBody PanelSettings wanted) {
        return panels.set(wanted);
    }
}
