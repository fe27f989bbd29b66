package org.hizir.server.records.replay;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.hizir.server.resources.tracking.Fix;

final class Stops {
    private static final double WITHIN_METERS = 60;
    private static final Duration AT_LEAST = Duration.ofMinutes(2);

    private Stops() {}

    /** The stretches in which a track stayed near one of its fixes for two minutes or more. */
    static List<Replay.Stop> list(List<Fix> track) {
        List<Replay.Stop> stops = new ArrayList<>();
        int first = 0;
        while (first < track.size()) {
            Fix anchor = track.get(first);
            int last = first;
            while (last + 1 < track.size() && track.get(last + 1).point().metersTo(anchor.point()) <= WITHIN_METERS) {
                last++;
            }
            boolean stopped = !track.get(last).time().isBefore(anchor.time().plus(AT_LEAST));
            if (stopped) {
                stops.add(new Replay.Stop(anchor.time(), track.get(last).time(), anchor.lat(), anchor.lon()));
            }
            first = stopped ? last + 1 : first + 1;
        }
        return stops;
    }
}
