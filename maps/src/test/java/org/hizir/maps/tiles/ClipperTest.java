package org.hizir.maps.tiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hizir.maps.features.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

class ClipperTest {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final Envelope BOX = new Envelope(3, 7, 4, 6);

    @Property(seed = "1", tries = 300)
    void keepsAsMuchOfALineAsAGeneralIntersectionDoes(@ForAll long seed) {
        LineString line = Shapes.line(new Random(seed).doubles(12, 0, 10).toArray());

        assertThat(clip(line).getLength())
                .isCloseTo(line.intersection(GEOMETRY.toGeometry(BOX)).getLength(), within(1e-9));
    }

    @Property(seed = "1", tries = 300)
    void keepsAsMuchOfAPolygonWithAHoleAsAGeneralIntersectionDoes(@ForAll long seed) {
        Random random = new Random(seed);
        Geometry centre = GEOMETRY.createPoint(new Coordinate(random.nextDouble(10), random.nextDouble(10)));
        Geometry ring = centre.buffer(random.nextDouble(4, 8)).difference(centre.buffer(random.nextDouble(0.1, 3.9)));

        assertThat(clip(ring).getArea())
                .isCloseTo(ring.intersection(GEOMETRY.toGeometry(BOX)).getArea(), within(1e-9));
    }

    private static Geometry clip(Geometry shape) {
        List<Figure> parts = new Clipper(BOX).clip(List.of(new Figure("any", 0, Map.of(), shape)));
        return GEOMETRY.buildGeometry(parts.stream().map(Figure::geometry).toList());
    }
}
