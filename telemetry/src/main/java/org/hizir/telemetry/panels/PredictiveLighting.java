package org.hizir.telemetry.panels;

import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hizir.base.Point;

/** Lights each panel a set time before the vehicle will pass it, and keeps it lit until it has. */
final class PredictiveLighting implements Lighting {
    /** A vehicle that says nothing for so long may be anywhere. */
    static final double SILENCE_SECONDS = 90;

    /**
     * A panel counts as passed this far behind. That is beyond a receiver's error, so none goes dark in front of the
     * vehicle.
     */
    private static final double PASSED_METERS = 25;

    /** The least speed that is assumed, as a vehicle that is stuck needs the panels just ahead most of all. */
    private static final double CRAWL_METERS_PER_SECOND = 2.5;

    private final double leadSeconds;
    private final RoadProgress progress = new RoadProgress();
    private final Set<String> lit = new LinkedHashSet<>();
    private Course course = Course.ofRoute(List.of(), List.of());
    private double lastSeconds = Double.NEGATIVE_INFINITY;
    private boolean hasNewCourse;

    PredictiveLighting(double leadSeconds) {
        this.leadSeconds = leadSeconds;
    }

    @Override
    public void follow(Course ahead) {
        course = ahead;
        hasNewCourse = true;
        progress.changeRoad();
        lit.retainAll(ahead.stops().stream().map(stop -> stop.panel().id()).collect(toSet()));
    }

    @Override
    public void see(double seconds, Point place) {
        // A new course starts from the last fix, which is then seen a second time.
        if (seconds < lastSeconds || (seconds == lastSeconds && !hasNewCourse)) {
            return;
        }
        double gapSeconds = seconds - lastSeconds < SILENCE_SECONDS ? seconds - lastSeconds : 0;
        lastSeconds = seconds;
        hasNewCourse = false;
        if (!progress.see(course, seconds, place)) {
            return;
        }
        // Panels light half the gap between fixes early, as waiting for the next fix would be as much too late.
        double reachMeters =
                Math.max(CRAWL_METERS_PER_SECOND, progress.metersPerSecond()) * (leadSeconds + gapSeconds / 2);
        for (Course.Stop stop : course.stops()) {
            double aheadMeters = stop.alongMeters() - progress.alongMeters();
            if (aheadMeters < -PASSED_METERS) {
                lit.remove(stop.panel().id());
            } else if (progress.isForward() && aheadMeters >= PASSED_METERS && aheadMeters <= reachMeters) {
                lit.add(stop.panel().id());
            }
        }
    }

    @Override
    public Map<String, Double> litUntil() {
        Map<String, Double> until = new LinkedHashMap<>();
        if (!isAstray()) {
            lit.forEach(panel -> until.put(panel, lastSeconds + SILENCE_SECONDS));
        }
        return until;
    }

    @Override
    public boolean isAstray() {
        return progress.isAstray();
    }
}
