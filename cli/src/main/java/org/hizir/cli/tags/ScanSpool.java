package org.hizir.cli.tags;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Deque;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.hizir.base.BadInputException;
import org.hizir.cli.relay.CentreLink;
import org.hizir.cli.relay.StateFolder;
import org.hizir.cli.relay.StateLog;
import org.hizir.server.core.jobs.Repeater;

/** Keeps reads on disk until the centre has them. One that it refuses is kept apart, and tried again at the next start. */
final class ScanSpool {
    private static final Set<Integer> WORTH_REPEATING = Set.of(401, 403, 408, 429);

    private final CentreLink centre;
    private final StateFolder folder;
    private final PrintWriter err;
    private final StateLog log;
    private final Deque<String> unsent = new ConcurrentLinkedDeque<>();

    ScanSpool(CentreLink centre, Path data, PrintWriter err) {
        this.centre = centre;
        this.err = err;
        log = new StateLog(err);
        folder = new StateFolder(data);
        unsent.addAll(folder.listNames());
    }

    void keep(TagsCommand.Scan scan) {
        String name = scan.time().toEpochMilli() + "-" + scan.tag();
        folder.write(name, scan);
        unsent.add(name);
    }

    void start() {
        new Repeater("scans").every(Duration.ofMillis(300), () -> {
            while (!unsent.isEmpty() && send(unsent.getFirst())) {
                unsent.removeFirst();
            }
        });
    }

    /** Sends one read to the centre. Returns false if it should be tried again. */
    private boolean send(String name) {
        try {
            HttpResponse<String> answer = centre.post(
                    "/scans",
                    folder.find(name, TagsCommand.Scan.class)
                            .orElseThrow(() -> new BadInputException(name + " is gone")));
            if (answer.statusCode() >= 500 || WORTH_REPEATING.contains(answer.statusCode())) {
                log.report("The centre answers " + answer.statusCode() + ". Reads are kept for it.");
                return false;
            }
            if (answer.statusCode() >= 300) {
                throw new BadInputException("The centre refuses the read " + name + ": " + answer.body());
            }
            folder.delete(name);
            log.report("Linked to the centre.");
        } catch (BadInputException refused) {
            err.println(refused.getMessage());
        } catch (IOException | InterruptedException e) {
            log.report("The centre cannot be reached (" + e + "). Reads are kept for it.");
            return false;
        }
        return true;
    }
}
