package org.hizir.cli.radio;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.locks.LockSupport;
import org.hizir.base.BadInputException;
import org.hizir.cli.relay.CentreLink;
import org.hizir.cli.relay.StateFolder;
import org.hizir.cli.relay.StateLog;
import org.hizir.telemetry.radio.frame.Frame;
import org.hizir.telemetry.radio.frame.Frames;
import org.hizir.telemetry.radio.polling.Work;
import tools.jackson.databind.json.JsonMapper;

/** Keeps what the base station heard on disk until the centre has it, and fetches the centre's work. */
final class Uplink {
    private static final Duration PAUSE = Duration.ofMillis(500);

    private static final int BATCH = 100;
    private static final String WORK = "work";

    record Heard(Instant time, String frame) {}

    private final CentreLink centre;
    private final StateFolder folder;
    private final StateFolder spool;
    private final PrintWriter log;
    private final Deque<String> unsent = new ConcurrentLinkedDeque<>();
    private long lastNumber;
    private final StateLog state;
    private volatile Work work;

    Uplink(CentreLink centre, Path data, PrintWriter log) {
        this.centre = centre;
        state = new StateLog(log);
        this.log = log;
        folder = new StateFolder(data);
        spool = new StateFolder(data.resolve("heard"));
        spool.listNames().stream().filter(name -> name.matches("\\d{18}")).forEach(unsent::add);
        lastNumber = unsent.isEmpty() ? 0 : Long.parseLong(unsent.getLast());
        // Old orders may have been withdrawn since, so only whom to poll outlasts a restart.
        work = folder.find(WORK, Work.class).orElse(new Work(List.of()));
    }

    Work getWork() {
        return work;
    }

    void keep(Frame frame) {
        String name = String.format(Locale.ROOT, "%018d", ++lastNumber);
        spool.write(name, new Heard(Instant.now(), HexFormat.of().formatHex(Frames.encode(frame))));
        unsent.add(name);
    }

    /** At the start, a token that the centre refuses is a mistake to be told of. Later it must not stop the listening. */
    void start() {
        if (Set.of(401, 403).contains(relay())) {
            throw new BadInputException(
                    "The centre refuses " + BaseCommand.TOKEN + ". Give a token of an account with the role radio");
        }
        RadioCommand.inBackground("uplink", () -> {
            while (true) {
                if (relay() != 200 || unsent.isEmpty()) {
                    LockSupport.parkNanos(PAUSE.toNanos());
                }
            }
        });
    }

    /** Returns the HTTP status, or 0 if there was none. */
    private int relay() {
        List<String> names = unsent.stream().limit(BATCH).toList();
        try {
            HttpResponse<String> answer = post(names);
            if (answer.statusCode() == 200) {
                Work next = JsonMapper.shared().readValue(answer.body(), Work.class);
                for (String name : names) {
                    spool.delete(name);
                    unsent.remove(name);
                }
                adopt(next);
            } else {
                state.report("The centre answers " + answer.statusCode() + ". What is heard is kept for it.");
            }
            return answer.statusCode();
        } catch (IOException | InterruptedException | RuntimeException e) {
            state.report("The centre cannot be reached (" + e + "). What is heard is kept for it.");
            return 0;
        }
    }

    private HttpResponse<String> post(List<String> names) throws IOException, InterruptedException {
        List<Heard> heard =
                names.stream().flatMap(name -> findHeard(name).stream()).toList();
        return centre.post("/radio/relays", Map.of("time", Instant.now(), "heard", heard));
    }

    /** One damaged file must not hold up all that were heard after it. */
    private Optional<Heard> findHeard(String name) {
        try {
            return spool.find(name, Heard.class);
        } catch (BadInputException damaged) {
            log.println("The kept frame " + name + " is damaged, and is passed over.");
            return Optional.empty();
        }
    }

    private void adopt(Work next) {
        if (!withoutOrders(next).equals(withoutOrders(work))) {
            folder.write(WORK, withoutOrders(next));
        }
        work = next;
        state.report(
                "Linked to the centre. Vehicles to poll: " + next.vehicles().size() + ".");
    }

    private static Work withoutOrders(Work work) {
        return new Work(work.vehicles().stream()
                .map(vehicle -> new Work.Vehicle(vehicle.radioId(), vehicle.onMission(), List.of()))
                .toList());
    }
}
