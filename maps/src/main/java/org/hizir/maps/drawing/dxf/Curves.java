package org.hizir.maps.drawing.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.math.Vector3D;

/** Turns the entities that are lines into points with straight steps between them. */
final class Curves {
    /** On a bend of 500 m radius, steps of this angle stray 17 cm from the arc. */
    private static final double STEP_RADIANS = Math.toRadians(3);

    private static final double FULL_TURN = 2 * Math.PI;
    private static final double LEAST_BULGE = 1e-6;

    // Flags of a polyline, and of a vertex.
    private static final int CLOSED = 1;
    private static final int IN_SPACE = 8;
    private static final int MESH = 16 | 64;
    private static final int SPLINE_FRAME = 16;

    /** @param bulge the tangent of a quarter of the arc's angle to the next vertex; positive if it turns left */
    private record Vertex(Vector3D at, double bulge) {}

    private Curves() {}

    /** The points in the coordinates of the block or drawing that holds the entity; none if it is no line. */
    static List<Vector3D> trace(Entity entity) {
        return switch (entity.type) {
            case "LINE" -> List.of(entity.getPoint(10), entity.getPoint(11));
            case "LWPOLYLINE" -> inPlane(entity, join(listLightVertices(entity), entity.hasFlag(CLOSED)));
            case "POLYLINE" -> entity.hasFlag(MESH) ? List.of() : tracePolyline(entity);
            case "CIRCLE" -> inPlane(entity, arc(entity.getPoint(10), entity.get(40), 0, FULL_TURN));
            case "ARC" -> traceArc(entity);
            case "ELLIPSE" -> traceEllipse(entity);
            case "SPLINE" -> Splines.trace(entity);
            default -> List.of();
        };
    }

    private static List<Vector3D> inPlane(Entity entity, List<Vector3D> points) {
        return points.stream().map(Frame.of(entity)::place).toList();
    }

    private static List<Vertex> listLightVertices(Entity entity) {
        List<Vertex> vertices = new ArrayList<>();
        double elevation = entity.get(38);
        double x = 0;
        for (int i = 0; i < entity.codes.length; i++) {
            int last = vertices.size() - 1;
            if (entity.codes[i] == 10) {
                x = entity.numbers[i];
            } else if (entity.codes[i] == 20) {
                vertices.add(new Vertex(new Vector3D(x, entity.numbers[i], elevation), 0));
            } else if (entity.codes[i] == 42 && last >= 0) {
                vertices.set(last, new Vertex(vertices.get(last).at, entity.numbers[i]));
            }
        }
        return vertices;
    }

    private static List<Vector3D> tracePolyline(Entity entity) {
        boolean flat = !entity.hasFlag(IN_SPACE);
        List<Vertex> vertices = entity.parts.stream()
                .filter(vertex -> !vertex.hasFlag(SPLINE_FRAME))
                .map(vertex -> flat
                        ? new Vertex(new Vector3D(vertex.get(10), vertex.get(20), entity.get(30)), vertex.get(42))
                        : new Vertex(vertex.getPoint(10), 0))
                .toList();
        List<Vector3D> points = join(vertices, entity.hasFlag(CLOSED));
        return flat ? inPlane(entity, points) : points;
    }

    private static List<Vector3D> join(List<Vertex> vertices, boolean closed) {
        List<Vector3D> points = new ArrayList<>();
        for (int i = 0; i < vertices.size(); i++) {
            Vertex from = vertices.get(i);
            points.add(from.at);
            if ((closed || i + 1 < vertices.size()) && Math.abs(from.bulge) > LEAST_BULGE) {
                List<Vector3D> arc = bulge(from, vertices.get((i + 1) % vertices.size()).at);
                points.addAll(arc.subList(1, arc.size() - 1));
            }
        }
        if (closed && !points.isEmpty()) {
            points.add(points.get(0));
        }
        return points;
    }

    private static List<Vector3D> bulge(Vertex from, Vector3D to) {
        Vector3D half = to.subtract(from.at).divide(2);
        double aside = (1 / from.bulge - from.bulge) / 2;
        Vector3D toCentre = half.add(new Vector3D(-half.getY() * aside, half.getX() * aside, 0));
        double start = Math.atan2(-toCentre.getY(), -toCentre.getX());
        return arc(from.at.add(toCentre), toCentre.length(), start, 4 * Math.atan(from.bulge));
    }

    private static List<Vector3D> traceArc(Entity entity) {
        double start = Math.toRadians(entity.get(50));
        double sweep = sweepBetween(start, Math.toRadians(entity.get(51)));
        return inPlane(entity, arc(entity.getPoint(10), entity.get(40), start, sweep));
    }

    /** An ellipse is a circle in a frame of its own axes. */
    private static List<Vector3D> traceEllipse(Entity entity) {
        Vector3D major = entity.getPoint(11);
        Vector3D minor = Frame.times(Frame.cross(entity.getExtrusion(), major), entity.get(40, 1));
        Frame axes = new Frame(entity.getPoint(10), major, minor, entity.getExtrusion());
        double sweep = sweepBetween(entity.get(41), entity.get(42, FULL_TURN));
        return arc(Frame.WORLD.origin(), 1, entity.get(41), sweep).stream()
                .map(axes::place)
                .toList();
    }

    /**
     * The counter-clockwise angle between an arc's ends. Ends that differ by no more than their rounding make a full
     * turn.
     */
    private static double sweepBetween(double start, double end) {
        double sweep = ((end - start) % FULL_TURN + FULL_TURN) % FULL_TURN;
        return sweep < 1e-6 ? FULL_TURN : sweep;
    }

    private static List<Vector3D> arc(Vector3D centre, double radius, double start, double sweep) {
        int steps = Math.max(1, (int) Math.ceil(Math.abs(sweep) / STEP_RADIANS));
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> start + sweep * i / steps)
                .mapToObj(angle -> centre.add(new Vector3D(radius * Math.cos(angle), radius * Math.sin(angle), 0)))
                .toList();
    }
}
