package org.hizir.server.geography.addresses;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.swagger.v3.oas.annotations.Operation;
import java.util.UUID;
import org.hizir.base.Point;
import org.hizir.maps.search.Place;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.core.roles.Vital;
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

@Vital
@RestController
@RequestMapping("/api/v1/map")
final class AddressRoutes {
    private static final int MAX_RESULTS = 50;

    /**
     * A place, and how exact it is.
     *
     * @param accuracyMeters about how far from the point the real spot may lie
     * @param corrected whether a slip was forgiven, or much of the query passed over, to find it
     */
    record FoundPlace(
            String label,
            String name,
            Place.Kind kind,
            double lat,
            double lon,
            int accuracyMeters,
            boolean corrected,
            @Nullable String street) {
        static FoundPlace of(Place place) {
            Point point = place.point();
            return new FoundPlace(
                    place.label(),
                    place.name(),
                    place.kind(),
                    point.lat(),
                    point.lon(),
                    place.accuracyMeters(),
                    place.corrected(),
                    place.street());
        }
    }

    @JsonIgnoreProperties("id") // What was read may be edited and sent back whole.
    record NameForm(
            String name, double lat, double lon, @Nullable String street) {}

    private final AddressBook book;
    private final LocalNames names;

    AddressRoutes(AddressBook book, LocalNames names) {
        this.book = book;
        this.names = names;
    }

    @GetMapping("/search")
    @Requires(Permission.viewMap)
    @Operation(summary = "Places that match what has been typed so far, best first")
    Page<FoundPlace> searchPlaces(@RequestParam String q, @RequestParam(defaultValue = "8") int limit) {
        String query = requireNonNullElse(Field.optionalText("q", q, Field.NOTE_LENGTH), "");
        return Page.whole(book.search(query, Math.max(1, Math.min(limit, MAX_RESULTS))).stream()
                .map(FoundPlace::of)
                .toList());
    }

    @GetMapping("/nearest")
    @Requires(Permission.viewMap)
    @Operation(summary = "The address nearest to a point")
    FoundPlace findNearestPlace(@RequestParam double lat, @RequestParam double lon) {
        return book.findNearest(new Point(lat, lon))
                .map(FoundPlace::of)
                .orElseThrow(() -> Refusal.notFound("address near", lat + "," + lon));
    }

    @GetMapping("/names")
    @Requires(Permission.viewMap)
    @Operation(summary = "The centre's own landmarks, and its other names for streets")
    Page<LocalName> listNames(@ParameterObject Paging paging) {
        return paging.slice(names.list(), LocalName::id);
    }

    @PostMapping("/names")
    @Requires(Permission.markMap)
    @ResponseStatus(HttpStatus.CREATED)
    LocalName addName(@RequestBody NameForm form) {
        return save(UUID.randomUUID().toString(), form);
    }

    @PutMapping("/names/{id}")
    @Requires(Permission.markMap)
    LocalName editName(@PathVariable String id, @RequestBody NameForm form) {
        return save(names.get(id).id(), form);
    }

    @DeleteMapping("/names/{id}")
    @Requires(Permission.markMap)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void removeName(@PathVariable String id) {
        names.remove(id);
    }

    private LocalName save(String id, NameForm form) {
        var local = new LocalName(id, form.name(), form.lat(), form.lon(), form.street());
        names.save(local);
        return local;
    }
}
