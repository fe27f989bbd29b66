package org.hizir.maps.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.algorithm.distance.DiscreteHausdorffDistance;
import org.locationtech.jts.geom.Envelope;

/** Links and the joints at which they meet. Of links that were drawn over each other, it has one. */
final class Network {
    /** A part with fewer links than this, and so far from the greater parts, is a stray. */
    private static final int STRAY_LINKS = 10;

    private static final double STRAY_DISTANCE_METERS = 20_000;

    /** Links that can be reached from each other. */
    record Part(List<Link> links, double meters, Envelope box) {}

    private final List<Link> links = new ArrayList<>();
    private final Map<Joint, List<Link>> linksByJoint = new HashMap<>();

    Network(List<Link> drawn) {
        for (Link link : drawn) {
            if (listAt(link.from).stream().noneMatch(other -> coincide(link, other))) {
                links.add(link);
                link.listEnds()
                        .forEach(end -> linksByJoint
                                .computeIfAbsent(end, key -> new ArrayList<>(4))
                                .add(link));
            }
        }
    }

    private static boolean coincide(Link one, Link other) {
        return one.listEnds().containsAll(other.listEnds())
                && other.listEnds().containsAll(one.listEnds())
                && DiscreteHausdorffDistance.distance(one.line, other.line) <= StrokeJoiner.REACH_METERS;
    }

    List<Link> listLinks() {
        return links;
    }

    List<Link> listAt(Joint joint) {
        return linksByJoint.getOrDefault(joint, List.of());
    }

    /** The connected parts of the network, the longest first. */
    List<Part> listParts() {
        List<Part> parts = new ArrayList<>();
        Set<Link> seen = new HashSet<>();
        for (Link first : links) {
            if (seen.add(first)) {
                parts.add(explore(first, seen));
            }
        }
        parts.sort(Comparator.comparingDouble(Part::meters).reversed());
        return parts;
    }

    private Part explore(Link first, Set<Link> seen) {
        List<Link> found = new ArrayList<>(List.of(first));
        Envelope box = new Envelope();
        double meters = 0;
        for (int i = 0; i < found.size(); i++) {
            Link link = found.get(i);
            meters += link.meters;
            box.expandToInclude(link.line.getEnvelopeInternal());
            link.listEnds()
                    .forEach(end -> listAt(end).stream().filter(seen::add).forEach(found::add));
        }
        return new Part(found, meters, box);
    }

    /** Leaves out scraps that lie far from the rest, such as a legend or a line pasted in the wrong place. */
    Network withoutStrays() {
        List<Part> parts = listParts();
        parts.sort(Comparator.comparingInt(part -> -part.links.size()));
        Envelope settled = new Envelope();
        List<Link> kept = new ArrayList<>();
        for (Part part : parts) {
            boolean scrap = part.links.size() < STRAY_LINKS;
            if (settled.isNull() || !scrap || settled.distance(part.box) < STRAY_DISTANCE_METERS) {
                settled.expandToInclude(part.box);
                kept.addAll(part.links);
            }
        }
        return kept.size() == links.size() ? this : new Network(kept);
    }
}
