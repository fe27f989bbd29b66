package org.hizir.telemetry.panels;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.hizir.base.Point;

/** How far a vehicle has come along its road, which way it is going, and how fast. */
final class RoadProgress {
    private record Sample(double seconds, double alongMeters) {}

    /** So much movement one way shows the direction, as it is more than a receiver wanders. */
    private static final double SURE_METERS = 50;

    private static final double SLACK_METERS = 100;
    private static final double TOP_METERS_PER_SECOND = 50;
    private static final double ASSUMED_METERS_PER_SECOND = 10;
    private static final double SPURT_SECONDS = 15;
    private static final double MEMORY_SECONDS = 90;

    /** So many fixes must agree, as one wild fix proves nothing. */
    private static final int WITNESSES = 2;

    private final Deque<Sample> samples = new ArrayDeque<>();
    private boolean placed;
    private boolean forward;
    private int doubts;

    /** The farthest point reached while going forward, and else the farthest back. */
    private double turningMeters;

    /** On a new road the place is unknown again, but the speed still holds. */
    void changeRoad() {
        placed = false;
        forward = false;
        doubts = 0;
    }

    /** Returns whether the fix was believed. */
    boolean see(Course course, double seconds, Point place) {
        Optional<Roadway.Foot> foot = locate(course, seconds, place);
        if (foot.isEmpty()) {
            doubts++;
            return false;
        }
        double along = foot.get().alongMeters();
        if (!placed) {
            settle(seconds, along);
        } else if (forward && along < turningMeters - SURE_METERS) {
            forward = ++doubts < WITNESSES;
            return false;
        } else if (!forward && along > turningMeters + SURE_METERS) {
            forward = true;
        }
        doubts = forward ? 0 : doubts;
        turningMeters = forward ? Math.max(turningMeters, along) : Math.min(turningMeters, along);
        samples.addLast(new Sample(seconds, along));
        while (samples.size() > 2 && samples.getFirst().seconds() < seconds - MEMORY_SECONDS) {
            samples.removeFirst();
        }
        return true;
    }

    private Optional<Roadway.Foot> locate(Course course, double seconds, Point place) {
        double gap = placed ? seconds - samples.getLast().seconds() : 0;
        double expected = placed ? alongMeters() + (forward ? metersPerSecond() * gap : 0) : 0;
        return course.road()
                .findAround(place, expected, SLACK_METERS + TOP_METERS_PER_SECOND * gap, course.strayMeters())
                .or(() -> placed ? Optional.empty() : course.road().findPass(place, null, course.strayMeters()));
    }

    private void settle(double seconds, double along) {
        if (!samples.isEmpty()) {
            double shift =
                    along - metersPerSecond() * (seconds - samples.getLast().seconds()) - alongMeters();
            List<Sample> earlier = List.copyOf(samples);
            samples.clear();
            earlier.forEach(sample -> samples.add(new Sample(sample.seconds(), sample.alongMeters() + shift)));
        }
        placed = true;
        doubts = 0;
        turningMeters = along;
        // From the start of a road there is only one way to go.
        forward = along <= SLACK_METERS;
    }

    boolean isForward() {
        return forward;
    }

    boolean isAstray() {
        return doubts >= WITNESSES;
    }

    double alongMeters() {
        return samples.getLast().alongMeters();
    }

    /** The faster of the last few seconds and the last minute and a half, as too early is better than too late. */
    double metersPerSecond() {
        Sample last = samples.getLast();
        Sample spurtStart = samples.getFirst();
        if (last.seconds() - spurtStart.seconds() < SPURT_SECONDS / 2) {
            return ASSUMED_METERS_PER_SECOND;
        }
        for (Sample sample : samples) {
            spurtStart = sample.seconds() <= last.seconds() - SPURT_SECONDS ? sample : spurtStart;
        }
        return Math.max(0, Math.max(speedBetween(spurtStart, last), speedBetween(samples.getFirst(), last)));
    }

    private static double speedBetween(Sample from, Sample to) {
        return (to.alongMeters() - from.alongMeters()) / Math.max(1, to.seconds() - from.seconds());
    }
}
