package org.hizir.server.hospitals;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.util.List;
import org.hizir.server.api.Field;
import org.hizir.server.api.Page;
import org.hizir.server.api.Paging;
import org.hizir.server.roles.Permission;
import org.hizir.server.roles.Requires;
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
@RequestMapping("/api/v1/hospitals")
final class HospitalRoutes {
    @JsonIgnoreProperties(ignoreUnknown = true) // What was read may be edited and sent back whole.
    record HospitalForm(
            @Nullable String id,
            String name,
            double lat,
            double lon,
            @Nullable Integer beds,
            @Nullable Boolean emergency,
            @Nullable List<String> specialties,
            @Nullable List<String> equipment) {
        Hospital toHospital(String id) {
            return new Hospital(
                    id,
                    name,
                    lat,
                    lon,
                    beds,
                    requireNonNullElse(emergency, true),
                    requireNonNullElse(specialties, List.of()),
                    requireNonNullElse(equipment, List.of()));
        }
    }

    private final Hospitals hospitals;

    HospitalRoutes(Hospitals hospitals) {
        this.hospitals = hospitals;
    }

    @GetMapping
    @Requires(Permission.viewHospitals)
    Page<Hospital> listHospitals(@ParameterObject Paging paging) {
        return paging.slice(hospitals.list(), Hospital::id);
    }

    @GetMapping("/{id}")
    @Requires(Permission.viewHospitals)
    Hospital getHospital(@PathVariable String id) {
        return hospitals.get(id);
    }

    @PostMapping
    @Requires(Permission.editFleet)
    @ResponseStatus(HttpStatus.CREATED)
    Hospital addHospital(@RequestBody HospitalForm form) {
        return hospitals.add(form.toHospital(Field.id("id", form.id())));
    }

    @PutMapping("/{id}")
    @Requires(Permission.editFleet)
    Hospital editHospital(@PathVariable String id, @RequestBody HospitalForm form) {
        Hospital hospital = form.toHospital(Field.sameId(hospitals.get(id).id(), form.id()));
        hospitals.save(hospital);
        return hospital;
    }
}
