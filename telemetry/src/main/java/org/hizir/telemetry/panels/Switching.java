package org.hizir.telemetry.panels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hizir.base.Point;

/**
 * A panel going on or off during a trip.
 *
 * @param fix the newest fix at that time, counted from 1
 */
public record Switching(double seconds, String panel, boolean on, int fix) {
    /** Plays a track whose fixes come at even intervals from time 0. Gives what the panels do, in time order. */
    public static List<Switching> replay(Lighting lighting, List<Point> track, double intervalSeconds) {
        List<Switching> switchings = new ArrayList<>();
        Map<String, Double> lit = new LinkedHashMap<>();
        for (int done = 0; done < track.size(); done++) {
            double now = done * intervalSeconds;
            int fix = done + 1;
            lighting.see(now, track.get(done));
            Map<String, Double> needed = new LinkedHashMap<>(lighting.litUntil());
            needed.values().removeIf(until -> until <= now);
            lit.forEach((panel, until) -> {
                if (until < now) {
                    switchings.add(new Switching(until, panel, false, fix - 1));
                } else if (!needed.containsKey(panel)) {
                    switchings.add(new Switching(now, panel, false, fix));
                }
            });
            for (String panel : needed.keySet()) {
                if (lit.getOrDefault(panel, Double.NEGATIVE_INFINITY) < now) {
                    switchings.add(new Switching(now, panel, true, fix));
                }
            }
            lit = needed;
        }
        lit.forEach((panel, until) -> switchings.add(new Switching(until, panel, false, track.size())));
        switchings.sort(Comparator.comparingDouble(Switching::seconds));
        return switchings;
    }
}
