package org.hizir.maps.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.BiFunction;
import org.hizir.maps.drawing.dxf.Label;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** Gives each label to the link that it stands beside, and carries its name on along the street. */
final class LinkNamer {
    private static final double REACH_METERS = 40;

    /** Standing across a link counts as much as standing this much further from it. */
    private static final double ACROSS_METERS = 25;
    /** A label whose link has a better one may take another that is no more than this much worse. */
    private static final double SECOND_CHOICE_METERS = 3;
    /** With fewer labels turned than this, the drawing sets them level whichever way their streets run. */
    private static final double MIN_TURNED_SHARE = 0.1;

    private static final double CARRY_ALONG_STROKE_METERS = 3_000;
    private static final double CARRY_STRAIGHT_METERS = 600;
    private static final double MAX_TURN_AT_JUNCTION_RADIANS = Math.toRadians(30);
    private static final double MAX_TURN_AT_BEND_RADIANS = Math.toRadians(60);

    record Result(Map<Link, String> names, int unusedLabels) {}

    private record Claim(Label label, Link link, double meters) {}

    private record Carried(Link link, String name, double meters) {}

    private final Network network;
    private final Map<Link, String> names = new LinkedHashMap<>();

    private LinkNamer(Network network) {
        this.network = network;
    }

    static Result name(Network network, List<Label> drawn) {
        LinkNamer naming = new LinkNamer(network);
        int unused = naming.assign(SplitLabels.join(drawn));
        naming.carry(naming::findNextOfStroke, CARRY_ALONG_STROKE_METERS);
        naming.carry(naming::findStraightOn, CARRY_STRAIGHT_METERS);
        return new Result(naming.names, unused);
    }

    /** Returns how many labels found no link. */
    private int assign(List<Label> labels) {
        Nearby<Link> nearby = new Nearby<>();
        network.listLinks().forEach(link -> nearby.add(link.line.getEnvelopeInternal(), link));
        boolean anglesCount = labels.stream().filter(LinkNamer::isTurned).count() >= MIN_TURNED_SHARE * labels.size();
        List<Claim> claims = new ArrayList<>();
        for (Label label : labels) {
            List<Claim> own = nearby.list(new Envelope(label.anchor(), label.middle()), REACH_METERS).stream()
                    .map(link -> new Claim(label, link, measure(label, link, anglesCount || isTurned(label))))
                    .toList();
            double best = own.stream().mapToDouble(Claim::meters).min().orElse(0);
            own.stream()
                    .filter(claim -> claim.meters <= Math.min(REACH_METERS, best + SECOND_CHOICE_METERS))
                    .forEach(claims::add);
        }
        claims.sort(Comparator.comparingDouble(Claim::meters));
        Set<Label> waiting = new HashSet<>(labels);
        for (Claim claim : claims) {
            String name = claim.label.text();
            if (waiting.contains(claim.label)
                    && names.computeIfAbsent(claim.link, link -> name).equals(name)) {
                waiting.remove(claim.label);
            }
        }
        return waiting.size();
    }

    /** North on the drawing's grid and north on the sheet differ by up to three degrees. */
    private static boolean isTurned(Label label) {
        return Math.abs(Math.sin(2 * label.radians())) > 0.12 || Math.abs(Math.sin(label.radians())) > 0.5;
    }

    /** A person puts the text's middle beside the street, and a program its anchor. */
    private static double measure(Label label, Link link, boolean angleCounts) {
        Coordinate[] points = link.line.getCoordinates();
        double best = Double.POSITIVE_INFINITY;
        for (int i = 1; i < points.length; i++) {
            LineSegment step = new LineSegment(points[i - 1], points[i]);
            double meters = step.distance(label.anchor());
            if (angleCounts) {
                meters = Math.min(meters, step.distance(label.middle()) + 1)
                        + ACROSS_METERS * Math.abs(Math.sin(step.angle() - label.radians()));
            }
            best = Math.min(best, meters);
        }
        return best;
    }

    /** All names spread at once, so a link between two of them gets the nearer. */
    private void carry(BiFunction<Link, Joint, Optional<Link>> findNext, double maxMeters) {
        PriorityQueue<Carried> front = new PriorityQueue<>(Comparator.comparingDouble(Carried::meters));
        names.forEach((link, name) -> front.add(new Carried(link, name, 0)));
        while (!front.isEmpty()) {
            Carried carried = front.remove();
            for (Joint end : carried.link.listEnds()) {
                findNext.apply(carried.link, end)
                        .filter(next -> !names.containsKey(next) && carried.meters + next.meters / 2 <= maxMeters)
                        .ifPresent(next -> {
                            names.put(next, carried.name);
                            front.add(new Carried(next, carried.name, carried.meters + next.meters));
                        });
            }
        }
    }

    private Optional<Link> findNextOfStroke(Link link, Joint end) {
        return network.listAt(end).stream()
                .filter(next -> !next.equals(link) && next.stroke.equals(link.stroke))
                .findFirst();
    }

    /** Each of the two must be the other's straightest way on, or a side street at a fork would take the name. */
    private Optional<Link> findStraightOn(Link link, Joint end) {
        return findStraightest(link, end)
                .filter(next -> findStraightest(next, end).equals(Optional.of(link)));
    }

    private Optional<Link> findStraightest(Link link, Joint end) {
        List<Link> meeting = network.listAt(end);
        double maxTurn = meeting.size() == 2 ? MAX_TURN_AT_BEND_RADIANS : MAX_TURN_AT_JUNCTION_RADIANS;
        return meeting.stream()
                .filter(next -> !next.equals(link) && turn(link, end, next) <= maxTurn)
                .min(Comparator.comparingDouble(next -> turn(link, end, next)));
    }

    private static double turn(Link from, Joint at, Link to) {
        return Math.PI - Angle.diff(from.getRadiansLeaving(at), to.getRadiansLeaving(at));
    }
}
