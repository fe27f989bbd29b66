package org.hizir.server.geography.map;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Duration;
import org.hizir.maps.CityMap;
import org.hizir.maps.MapSummary;
import org.hizir.maps.tiles.Tiles;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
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

    record MapState(@Nullable MapInfo map) {}

    record MapInfo(@JsonUnwrapped MapSummary summary, int maxZoom) {}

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
}
