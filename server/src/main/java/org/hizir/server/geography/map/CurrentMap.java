package org.hizir.server.geography.map;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.hizir.maps.CityMap;
import org.hizir.maps.MapStore;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.jobs.Job;
import org.hizir.server.core.jobs.Jobs;
import org.hizir.server.core.platform.Settings;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** The map in use. It follows the data folder, so a map that is imported while the centre runs takes over. */
@Component
public final class CurrentMap implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(CurrentMap.class);

    private final MapStore store;
    private volatile @Nullable CityMap map;
    private volatile boolean broken;
    private volatile Optional<String> triedVersion = Optional.empty();

    CurrentMap(Settings settings, Jobs jobs) {
        store = new MapStore(settings.dataFolder());
        try {
            follow();
        } catch (RuntimeException unreadableFolder) {
            // The job meets it again, and reports it.
        }
        jobs.assign(Job.mapUpdates, this::follow);
    }

    public Optional<CityMap> find() {
        return Optional.ofNullable(map);
    }

    public CityMap get() {
        return find().orElseThrow(() ->
                new Refusal(ProblemCode.noMap, "The centre has no map. Import one with 'hizir map import'"));
    }

    /** Whether the map that was last imported could not be opened. An older one may still be in use. */
    public boolean isBroken() {
        return broken;
    }

    /** A dead map must not stop the centre: it carries on with the one that it has, or with none. */
    private void follow() {
        Optional<String> version = store.findVersion();
        if (version.equals(triedVersion)) {
            return;
        }
        triedVersion = version;
        try {
            Optional<CityMap> old = find();
            map = store.open().orElse(null);
            broken = false;
            old.ifPresent(CurrentMap::closeOnceIdle);
        } catch (RuntimeException e) {
            broken = true;
            LOG.error("The imported map is not in use: {}", e.getMessage());
        }
    }

    private static void closeOnceIdle(CityMap old) {
        CompletableFuture.delayedExecutor(30, TimeUnit.SECONDS).execute(old::close);
    }

    @Override
    public void close() {
        find().ifPresent(CityMap::close);
    }
}
