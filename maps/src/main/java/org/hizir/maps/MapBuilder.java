package org.hizir.maps;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import org.hizir.base.BadInputException;
import org.hizir.maps.ProgressMeter.Step;
import org.hizir.maps.features.Features;
import org.hizir.maps.routing.Roads;
import org.hizir.maps.search.Places;
import org.hizir.maps.tiles.Tiles;

/** Builds the tiles, places and roads of a folder from its source: side by side, if the heap has room for that. */
final class MapBuilder {
    /** What building side by side may need, with room to spare. PBF is some fifteen times as dense as XML. */
    private static final long HEAP_PER_XML_BYTE = 10;

    private static final long HEAP_PER_PBF_BYTE = 150;

    record Result(boolean madeUp, Roads.Extent roads) {}

    private final MapFolder folder;
    private final String shownName;
    private final ProgressMeter meter;

    /** @param shownName what to call the source in a refusal */
    MapBuilder(MapFolder folder, String shownName, ProgressMeter meter) {
        this.folder = folder;
        this.shownName = shownName;
        this.meter = meter;
    }

    Result build() throws IOException {
        Executor executor = estimateHeapBytes() < Runtime.getRuntime().maxMemory()
                ? job -> new Thread(job, "map-import").start()
                : Runnable::run;
        // The roads wait for the reading, which is what finds a file to be damaged.
        Started started = startTilesAndPlaces(executor);
        CompletableFuture<Roads.Extent> roads = CompletableFuture.supplyAsync(this::buildRoads, executor);
        try {
            // This waits for all of them even if one fails, so that none writes to a draft that is being removed.
            CompletableFuture.allOf(started.jobs, roads).join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
        return new Result(started.madeUp, roads.join());
    }

    private long estimateHeapBytes() throws IOException {
        try (InputStream in = Files.newInputStream(folder.getSource())) {
            return Files.size(folder.getSource()) * (in.read() == 0 ? HEAP_PER_PBF_BYTE : HEAP_PER_XML_BYTE);
        }
    }

    private record Started(boolean madeUp, CompletableFuture<Void> jobs) {}

    /** Only the two jobs hold the features, which are large, so they are let go as soon as those end. */
    private Started startTilesAndPlaces(Executor executor) {
        Features features = readFeatures();
        CompletableFuture<Void> tiles = CompletableFuture.runAsync(
                () -> {
                    Tiles.build(features, folder.getTiles(), meter.start(Step.TILES));
                    meter.finish(Step.TILES);
                },
                executor);
        CompletableFuture<Void> places = CompletableFuture.runAsync(
                () -> {
                    meter.start(Step.PLACES);
                    Places.build(features, folder.getPlaces());
                    meter.finish(Step.PLACES);
                },
                executor);
        return new Started(features.madeUp(), CompletableFuture.allOf(tiles, places));
    }

    private Features readFeatures() {
        try {
            Features features = Features.read(folder.getSource(), meter.start(Step.READING));
            meter.finish(Step.READING);
            return features;
        } catch (BadInputException e) {
            throw new BadInputException(
                    String.valueOf(e.getMessage()).replace(folder.getSource().toString(), shownName), e);
        }
    }

    private Roads.Extent buildRoads() {
        try {
            Roads.Extent roads = Roads.build(folder.getSource(), folder.getRoads(), meter.start(Step.ROADS));
            meter.finish(Step.ROADS);
            return roads;
        } catch (BadInputException e) {
            throw new BadInputException(shownName + " cannot be used as a map: " + e.getMessage(), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
