package org.hizir.server.tracking;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.hizir.server.fleet.Units;
import org.hizir.server.platform.Repeater;
import org.hizir.server.platform.Secrets;
import org.hizir.telemetry.Reading;
import org.springframework.stereotype.Component;

/**
 * Where devices' fixes wait for the next commit. All that arrive during one commit share the next, and they use one
 * database connection between them, so a flood of fixes leaves the rest of the centre its own.
 */
@Component
final class Gate implements AutoCloseable {
    private static final int LARGEST_BATCH = 2000;

    private record Ticket(
            String keyHash, List<Reading> readings, FixSource source, CompletableFuture<Optional<String>> unit) {}

    private final Units units;
    private final FixPipeline pipeline;
    private final BlockingQueue<Ticket> waiting = new LinkedBlockingQueue<>();
    private final Repeater writer = new Repeater("fix-writer");

    Gate(Units units, FixPipeline pipeline) {
        this.units = units;
        this.pipeline = pipeline;
        writer.every(Duration.ZERO, this::writeBatch);
    }

    /** Completes with the key's unit once the readings are on disk, or with none if no unit has this key. */
    CompletableFuture<Optional<String>> submit(String key, List<Reading> readings, FixSource source) {
        var ticket = new Ticket(Secrets.hash(key), readings, source, new CompletableFuture<>());
        waiting.add(ticket);
        return ticket.unit();
    }

    int countWaiting() {
        return waiting.size();
    }

    private void writeBatch() {
        List<Ticket> batch = takeBatch();
        if (batch.isEmpty()) {
            return;
        }
        try {
            // Asked anew for each batch, so that a replaced key stops working at once, on every node.
            Map<String, String> unitByKey =
                    units.findIdsByKeyHash(batch.stream().map(Ticket::keyHash).toList());
            List<Sighting> sightings = new ArrayList<>();
            for (Ticket ticket : batch) {
                String unit = unitByKey.get(ticket.keyHash());
                if (unit != null) {
                    ticket.readings()
                            .forEach(reading -> sightings.add(new Sighting(Fix.of(unit, reading), ticket.source())));
                }
            }
            pipeline.receive(sightings);
            batch.forEach(ticket -> ticket.unit().complete(Optional.ofNullable(unitByKey.get(ticket.keyHash()))));
        } catch (RuntimeException e) {
            batch.forEach(ticket -> ticket.unit().completeExceptionally(e));
            throw e;
        }
    }

    private List<Ticket> takeBatch() {
        List<Ticket> batch = new ArrayList<>();
        try {
            Optional.ofNullable(waiting.poll(1, TimeUnit.SECONDS)).ifPresent(batch::add);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        waiting.drainTo(batch, LARGEST_BATCH);
        return batch;
    }

    @Override
    public void close() {
        writer.close();
    }
}
