package org.hizir.server.operations.status;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Clock;
import java.time.Instant;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.core.roles.Vital;
import org.hizir.server.resources.tracking.Fix;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@Vital
@RestController
@Tag(name = "live-routes") // Generated clients name their classes after the released tags.
final class CentreRoutes {
    /** Screens count time from {@code now}, at {@code clockSpeed}, and never by their own clock. */
    record CentreInfo(
            String version, String timeZone, Instant now, double clockSpeed, boolean demo, long staleAfterSeconds) {}

    private final Settings settings;
    private final Clock clock;

    CentreRoutes(Settings settings, Clock clock) {
        this.settings = settings;
        this.clock = clock;
    }

    @GetMapping("/api/v1/centre")
    @Requires(Permission.ownAccount)
    CentreInfo getCentre() {
        return new CentreInfo(
                requireNonNullElse(getClass().getPackage().getImplementationVersion(), "unreleased"),
                settings.timeZone().getId(),
                clock.instant(),
                requireNonNullElse(settings.demoSpeed(), 1.0),
                settings.isDemo(),
                Fix.STALE_AFTER.toSeconds());
    }
}
