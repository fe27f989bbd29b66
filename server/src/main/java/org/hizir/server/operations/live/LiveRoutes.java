package org.hizir.server.operations.live;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.hizir.server.core.access.Credentials;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.core.roles.Vital;
import org.jspecify.annotations.Nullable;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

@Vital
@RestController
@RequestMapping("/api/v1")
final class LiveRoutes {
    private final EventBroadcaster broadcaster;
    private final Executor writers;

    LiveRoutes(EventBroadcaster broadcaster) {
        this.broadcaster = broadcaster;
        var threads = new CustomizableThreadFactory("live-writer-");
        threads.setDaemon(true);
        writers = Executors.newCachedThreadPool(threads);
    }

    @GetMapping("/events")
    @Requires(Permission.ownAccount)
    @Operation(summary = "The live stream of server-sent events: change, positions, heartbeat and reset")
    @ApiResponse(
            responseCode = "200",
            description = "OK",
            content = @Content(mediaType = MediaType.TEXT_EVENT_STREAM_VALUE, schema = @Schema(type = "string")))
    ResponseEntity<SseEmitter> followEvents(
            @AuthenticationPrincipal Actor actor,
            @RequestHeader(name = "Last-Event-ID", required = false) @Nullable Long lastEventId,
            @RequestParam(required = false) @Nullable Long after,
            HttpServletRequest request) {
        EventStream stream =
                new EventStream(actor, Credentials.findSecret(request).orElseThrow(), writers);
        broadcaster.add(stream, lastEventId == null ? after : lastEventId);
        // Without this header nginx holds events back until its buffer is full.
        return ResponseEntity.ok()
                .header("X-Accel-Buffering", "no")
                .cacheControl(CacheControl.noStore())
                .body(stream.emitter());
    }
}
