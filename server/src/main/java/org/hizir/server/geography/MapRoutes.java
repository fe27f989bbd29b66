package org.hizir.server.geography;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Duration;
import java.util.List;
import org.hizir.base.Point;
import org.hizir.maps.CityMap;
import org.hizir.maps.MapSummary;
import org.hizir.maps.routing.Origin;
import org.hizir.maps.search.Place;
import org.hizir.maps.tiles.Tiles;
import org.hizir.server.api.Field;
import org.hizir.server.api.Page;
import org.hizir.server.api.Refusal;
import org.hizir.server.roles.Permission;
import org.hizir.server.roles.Requires;
import org.jspecify.annotations.Nullable;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/map")
final class MapRoutes {
    private static final MediaType VECTOR_TILE = MediaType.valueOf("application/vnd.mapbox-vector-tile");
    private static final int MAX_RESULTS = 50;

    record MapState(@Nullable MapInfo map) {}

    record MapInfo(@JsonUnwrapped MapSummary summary, int maxZoom) {}

    record FoundPlace(String label, String name, Place.Kind kind, double lat, double lon) {
        static FoundPlace of(Place place) {
            return new FoundPlace(
                    place.label(),
                    place.name(),
                    place.kind(),
                    place.point().lat(),
                    place.point().lon());
        }
    }

    private final CurrentMap current;

    MapRoutes(CurrentMap current) {
        this.current = current;
    }

    @GetMapping
    @Requires(Permission.viewMap)
    MapState getMap() {
        return new MapState(current.find()
                .map(map -> new MapInfo(map.summary(), Tiles.MAX_ZOOM))
                .orElse(null));
    }

    @GetMapping("/tiles/{z}/{x}/{y}")
    @Requires(Permission.viewMap)
    @Operation(
            summary =
                    "A gzipped Mapbox vector tile, or 204 where there is nothing. With v, the map's version, it may be cached")
    ResponseEntity<byte[]> getTile(
            @PathVariable int z,
            @PathVariable int x,
            @PathVariable int y,
            @RequestParam(required = false) @Nullable String v) {
        CityMap map = current.get();
        if (z < 0 || z > Tiles.MAX_ZOOM || Math.min(x, y) < 0 || Math.max(x, y) >= 1 << z) {
            throw Refusal.notFound("tile", z + "/" + x + "/" + y);
        }
        byte[] tile = map.tiles().get(z, x, y);
        CacheControl caching = map.summary().version().equals(v)
                ? CacheControl.maxAge(Duration.ofDays(30)).cachePrivate().immutable()
                : CacheControl.noStore();
        return tile.length == 0
                ? ResponseEntity.noContent().cacheControl(caching).build()
                : ResponseEntity.ok()
                        .cacheControl(caching)
                        .contentType(VECTOR_TILE)
                        .header(HttpHeaders.CONTENT_ENCODING, "gzip")
                        .body(tile);
    }

    @GetMapping("/search")
    @Requires(Permission.viewMap)
    @Operation(summary = "Places that match what has been typed so far, best first")
    Page<FoundPlace> searchPlaces(@RequestParam String q, @RequestParam(defaultValue = "8") int limit) {
        String query = requireNonNullElse(Field.optionalText("q", q, Field.NOTE_LENGTH), "");
        List<Place> places = current.get().places().search(query, Math.max(1, Math.min(limit, MAX_RESULTS)));
        return Page.whole(places.stream().map(FoundPlace::of).toList());
    }

    @GetMapping("/nearest")
    @Requires(Permission.viewMap)
    @Operation(summary = "The address nearest to a point")
    FoundPlace findNearestPlace(@RequestParam double lat, @RequestParam double lon) {
        return current.get()
                .places()
                .findNearest(new Point(lat, lon))
                .map(FoundPlace::of)
                .orElseThrow(() -> Refusal.notFound("address near", lat + "," + lon));
    }

    @GetMapping("/route")
    @Requires(Permission.viewMap)
    @Operation(summary = "The quickest route between two points, each given as LAT,LON")
    RouteView getRoute(@RequestParam String from, @RequestParam String to) {
        return RouteView.between(current.get(), new Origin(Point.parse(from), null), Point.parse(to));
    }
}
