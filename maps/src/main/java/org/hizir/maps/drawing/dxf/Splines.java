package org.hizir.maps.drawing.dxf;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.math.Vector3D;

/** Follows a SPLINE by de Boor's algorithm. One that has only fit points runs straight from each to the next. */
final class Splines {
    private static final int STEPS_PER_SPAN = 16;
    private static final int MAX_DEGREE = 11;

    private final List<Vector3D> controls;
    private final double[] knots;
    private final double[] weights;
    private final int degree;

    private Splines(Entity spline) {
        controls = spline.listPoints(10);
        knots = spline.list(40);
        weights = spline.list(41);
        degree = (int) spline.get(71, 3);
    }

    static List<Vector3D> trace(Entity entity) {
        Splines spline = new Splines(entity);
        if (spline.isWhole()) {
            return spline.follow();
        }
        List<Vector3D> points = new ArrayList<>(entity.has(11) ? entity.listPoints(11) : spline.controls);
        if (entity.hasFlag(1) && !points.isEmpty()) {
            points.add(points.get(0));
        }
        return points;
    }

    private boolean isWhole() {
        return degree >= 1
                && degree <= MAX_DEGREE
                && controls.size() > degree
                && knots.length == controls.size() + degree + 1;
    }

    private List<Vector3D> follow() {
        List<Vector3D> points = new ArrayList<>();
        for (int span = degree; span < controls.size(); span++) {
            double width = knots[span + 1] - knots[span];
            for (int step = points.isEmpty() ? 0 : 1; width > 0 && step <= STEPS_PER_SPAN; step++) {
                points.add(pointAt(span, knots[span] + width * step / STEPS_PER_SPAN));
            }
        }
        return points;
    }

    private Vector3D pointAt(int span, double t) {
        int first = span - degree;
        Vector3D[] points = new Vector3D[degree + 1];
        double[] weight = new double[degree + 1];
        for (int i = 0; i <= degree; i++) {
            weight[i] = weights.length == controls.size() ? weights[first + i] : 1;
            points[i] = Frame.times(controls.get(first + i), weight[i]);
        }
        for (int round = 1; round <= degree; round++) {
            for (int i = degree; i >= round; i--) {
                double share = (t - knots[first + i]) / (knots[span + 1 + i - round] - knots[first + i]);
                points[i] = Frame.times(points[i - 1], 1 - share).add(Frame.times(points[i], share));
                weight[i] = weight[i - 1] * (1 - share) + weight[i] * share;
            }
        }
        return points[degree].divide(weight[degree]);
    }
}
