package org.hizir.maps.drawing.dxf;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Something that a drawing shows, in the drawing's own coordinates. */
public sealed interface Mark {
    String layer();

    record Line(String layer, List<Coordinate> points, boolean circle) implements Mark {}

    record Text(String layer, Label label) implements Mark {}

    /** What is not read, such as a hatch or a block that lies in another file. */
    record Other(String layer, String type) implements Mark {}
}
