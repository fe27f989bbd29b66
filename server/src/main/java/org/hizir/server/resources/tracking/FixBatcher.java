package org.hizir.server.resources.tracking;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.hizir.server.core.jobs.Job;
import org.hizir.server.core.jobs.Jobs;
import org.hizir.server.core.platform.Secrets;
import org.hizir.server.resources.fleet.Units;
import org.hizir.telemetry.Reading;
import org.springframework.stereotype.Component;

/**
 * Where devices' fixes wait for the next commit. All that arrive during one commit share the next, and they use one
 * database connection between them, so a flood of fixes leaves the rest of the centre its own.
 */
@Component
public final class FixBatcher {
    private static final int LARGEST_BATCH = 2000;
    private static final int LONGEST_QUEUE = 5 * LARGEST_BATCH;

    /** {@code sender} is a tracker key's hash, or a unit's id if it is {@code known}. */
    private record Ticket(
            String sender,
            boolean known,
            List<Reading> readings,
            FixSource source,
            CompletableFuture<Optional<String>> unit) {
        Optional<String> findUnit(Map<String, String> unitByKey) {
            return Optional.ofNullable(known ? sender : unitByKey.get(sender));
        }
    }

    private final Units units;
    private final FixPipeline pipeline;
    private final BlockingQueue<Ticket> waiting = new LinkedBlockingQueue<>();

    FixBatcher(Units units, FixPipeline pipeline, Jobs jobs) {
        this.units = units;
        this.pipeline = pipeline;
        jobs.assign(Job.fixStorage, this::writeBatch);
    }

    /** Completes with the key's unit once the readings are on disk, or with none if no unit has this key. */
    CompletableFuture<Optional<String>> submit(String key, List<Reading> readings, FixSource source) {
        var ticket = new Ticket(Secrets.hash(key), false, readings, source, new CompletableFuture<>());
        waiting.add(ticket);
        return ticket.unit();
    }

    /** For a sender that has proved its unit otherwise, and waits for no answer. Returns whether there was room. */
    public boolean offer(String unit, Reading reading, FixSource source) {
        return countWaiting() < LONGEST_QUEUE
                && waiting.add(new Ticket(unit, true, List.of(reading), source, new CompletableFuture<>()));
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
                    units.findIdsByKeyHash(batch.stream().map(Ticket::sender).toList());
            List<ReceivedFix> receivedFixes = new ArrayList<>();
            for (Ticket ticket : batch) {
                ticket.findUnit(unitByKey)
                        .ifPresent(unit -> ticket.readings()
                                .forEach(reading ->
                                        receivedFixes.add(new ReceivedFix(Fix.of(unit, reading), ticket.source()))));
            }
            pipeline.receive(receivedFixes);
            batch.forEach(ticket -> ticket.unit().complete(ticket.findUnit(unitByKey)));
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
}
