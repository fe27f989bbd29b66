package org.hizir.maps.drawing.dxf;

import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/**
 * A text on the drawing. Its start and end are estimates, as the font is not known.
 *
 * @param anchor the point by which it was placed
 */
public record Label(String text, Coordinate anchor, Coordinate start, Coordinate end) {
    public Coordinate middle() {
        return new Coordinate((start.x + end.x) / 2, (start.y + end.y) / 2);
    }

    public double radians() {
        return new Vector2D(start, end).angle();
    }

    public Label moved(UnaryOperator<Coordinate> move) {
        return new Label(text, move.apply(anchor), move.apply(start), move.apply(end));
    }
}
