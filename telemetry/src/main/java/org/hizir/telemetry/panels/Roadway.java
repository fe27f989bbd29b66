package org.hizir.telemetry.panels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hizir.base.Point;
import org.jspecify.annotations.Nullable;

/** A road in driving order, along which places are measured in metres from its start. */
public final class Roadway {
    /** The point of the road that stands for a place beside it. */
    public record Foot(double alongMeters, double awayMeters, double bearing) {}

    private static final double METERS_PER_DEGREE = Math.toRadians(Point.EARTH_RADIUS_METERS);
    private static final double SAME_WAY_DEGREES = 60;

    /** Where the road doubles back beside itself, a metre of surprise along it weighs as much as this much beside it. */
    private static final double SURPRISE_WEIGHT = 0.05;

    private final List<Point> points = new ArrayList<>();
    private final double[] along;
    private final double[] bearings;

    public Roadway(List<Point> line) {
        for (Point point : line) {
            if (points.isEmpty() || !points.get(points.size() - 1).equals(point)) {
                points.add(point);
            }
        }
        along = new double[points.size()];
        bearings = new double[points.size()];
        for (int i = 1; i < points.size(); i++) {
            along[i] = along[i - 1] + points.get(i - 1).metersTo(points.get(i));
            bearings[i] = points.get(i - 1).bearingTo(points.get(i));
        }
    }

    public boolean isEmpty() {
        return points.size() < 2;
    }

    /** Points at even steps from the start. */
    public List<Point> listEvery(double meters) {
        List<Point> steps = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            while (steps.size() * meters <= along[i]) {
                steps.add(points.get(i - 1)
                        .towards(points.get(i), (steps.size() * meters - along[i - 1]) / (along[i] - along[i - 1])));
            }
        }
        return steps;
    }

    /** Where traffic heading {@code bearing} (or any way, for null) comes nearest to a place, if that is near enough. */
    public Optional<Foot> findPass(Point place, @Nullable Double bearing, double withinMeters) {
        double reach = withinMeters / METERS_PER_DEGREE;
        Foot best = null;
        for (int i = 1; i < points.size(); i++) {
            double from = points.get(i - 1).lat() - place.lat();
            double to = points.get(i).lat() - place.lat();
            if (Math.min(from, to) <= reach
                    && Math.max(from, to) >= -reach
                    && (bearing == null
                            || Math.abs(Math.IEEEremainder(bearings[i] - bearing, 360)) <= SAME_WAY_DEGREES)) {
                Foot foot = drop(place, i);
                if (foot.awayMeters() <= withinMeters && (best == null || foot.awayMeters() < best.awayMeters())) {
                    best = foot;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Where a vehicle is that should be at {@code expectedMeters}, give or take {@code slackMeters}. */
    Optional<Foot> findAround(Point place, double expectedMeters, double slackMeters, double withinMeters) {
        return IntStream.range(1, points.size())
                .filter(i -> along[i] >= expectedMeters - slackMeters && along[i - 1] <= expectedMeters + slackMeters)
                .mapToObj(i -> drop(place, i))
                .filter(foot -> foot.awayMeters() <= withinMeters
                        && Math.abs(foot.alongMeters() - expectedMeters) <= slackMeters)
                .min(Comparator.comparingDouble(
                        foot -> foot.awayMeters() + SURPRISE_WEIGHT * Math.abs(foot.alongMeters() - expectedMeters)));
    }

    private Foot drop(Point place, int end) {
        double east = Math.cos(Math.toRadians(place.lat()));
        Point from = points.get(end - 1);
        Point to = points.get(end);
        double x = (place.lon() - from.lon()) * east;
        double y = place.lat() - from.lat();
        double dx = (to.lon() - from.lon()) * east;
        double dy = to.lat() - from.lat();
        double share = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy)));
        return new Foot(
                along[end - 1] + share * (along[end] - along[end - 1]),
                Math.hypot(x - share * dx, y - share * dy) * METERS_PER_DEGREE,
                bearings[end]);
    }
}
