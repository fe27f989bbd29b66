package org.hizir.server.resources.fleet;

import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/stations")
final class StationRoutes {
    record StationForm(@Nullable String id, String name, double lat, double lon) {
        Station toStation(String id) {
            return new Station(id, name, lat, lon);
        }
    }

    private final Stations stations;

    StationRoutes(Stations stations) {
        this.stations = stations;
    }

    @GetMapping
    @Requires(Permission.viewFleet)
    Page<Station> listStations(@ParameterObject Paging paging) {
        return paging.slice(stations.list(), Station::id);
    }

    @GetMapping("/{id}")
    @Requires(Permission.viewFleet)
    Station getStation(@PathVariable String id) {
        return stations.get(id);
    }

    @PostMapping
    @Requires(Permission.editFleet)
    @ResponseStatus(HttpStatus.CREATED)
    Station addStation(@RequestBody StationForm form) {
        return stations.add(form.toStation(Field.id("id", form.id())));
    }

    @PutMapping("/{id}")
    @Requires(Permission.editFleet)
    Station editStation(@PathVariable String id, @RequestBody StationForm form) {
        Station station = form.toStation(Field.sameId(stations.get(id).id(), form.id()));
        stations.save(station);
        return station;
    }
}
