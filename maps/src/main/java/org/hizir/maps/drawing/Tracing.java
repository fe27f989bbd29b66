package org.hizir.maps.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hizir.maps.drawing.dxf.DrawingException;
import org.hizir.maps.drawing.dxf.Label;
import org.hizir.maps.drawing.dxf.Mark;
import org.locationtech.jts.geom.Coordinate;

/** Copies lines and labels from a drawing to a sheet, without what lies outside its coordinate system. */
final class Tracing {
    /** No road runs straight for so long. It is a line with one end dragged away, or a frame. */
    private static final double MAX_STEP_METERS = 30_000;

    final List<Stroke> strokes = new ArrayList<>();
    final List<Label> labels = new ArrayList<>();
    int strayLines;

    private final Placement placement;
    private final MetricSheet sheet;
    private int lines;

    Tracing(Placement placement, MetricSheet sheet) {
        this.placement = placement;
        this.sheet = sheet;
    }

    /** A stray point takes only its own steps out of a line. */
    void addLine(Mark.Line line, Stroke.Kind kind) {
        List<List<Coordinate>> runs = new ArrayList<>();
        Optional<Coordinate> last = Optional.empty();
        for (Coordinate drawn : line.points()) {
            Optional<Coordinate> point = findOnSheet(drawn);
            if (point.isPresent()) {
                if (last.isEmpty() || last.get().distance(point.get()) > MAX_STEP_METERS) {
                    runs.add(new ArrayList<>());
                }
                runs.get(runs.size() - 1).add(point.get());
            }
            last = point;
        }
        boolean whole = runs.size() == 1 && runs.get(0).size() == line.points().size();
        lines++;
        strayLines += whole ? 0 : 1;
        runs.stream()
                .map(run -> whole && line.circle() ? Stroke.ofCircle(run) : new Stroke(kind, run))
                .filter(stroke -> stroke.length() > 0)
                .forEach(strokes::add);
    }

    /** A few strays are a slip. More are the sign of a wrong system in which the middle fits by chance. */
    void requireMostLines() {
        if (2 * strayLines > lines) {
            throw new DrawingException(
                    "cannot be in " + placement.system() + ": " + strayLines + " of its " + lines
                            + " road lines would be far too long, or lie outside it. Leave out --crs to see which systems fit.");
        }
    }

    void addLabel(Label label) {
        if (Stream.of(label.anchor(), label.start(), label.end())
                .allMatch(point -> findOnSheet(point).isPresent())) {
            labels.add(label.moved(point -> findOnSheet(point).orElseThrow()));
        } else {
            // Text that is sized for paper can be degrees long on a drawing in degrees.
            findOnSheet(label.anchor()).ifPresent(anchor -> labels.add(label.moved(point -> anchor)));
        }
    }

    private Optional<Coordinate> findOnSheet(Coordinate drawn) {
        return placement.findPoint(drawn).map(point -> sheet.flatten(point, drawn.z * placement.metersPerUnit()));
    }
}
