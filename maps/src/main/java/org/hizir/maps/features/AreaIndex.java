package org.hizir.maps.features;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hizir.base.Point;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds which of many areas a point lies in. */
public final class AreaIndex<T> {
    private record Item<T>(T value, double size, IndexedPointInAreaLocator locator) {}

    private final List<Item<T>> items = new ArrayList<>();
    private final STRtree tree = new STRtree();

    /** Values without a shape are left out. */
    public AreaIndex(List<T> values, Function<T, @Nullable Geometry> shapeOf) {
        for (T value : values) {
            Geometry shape = shapeOf.apply(value);
            if (shape != null) {
                tree.insert(shape.getEnvelopeInternal(), items.size());
                items.add(new Item<>(value, shape.getArea(), new IndexedPointInAreaLocator(shape)));
            }
        }
    }

    /** The smallest of the areas that hold the point. */
    public Optional<T> find(Point point) {
        Coordinate at = new Coordinate(point.lon(), point.lat());
        Item<T> best = null;
        for (Object index : tree.query(new Envelope(at))) {
            Item<T> item = items.get((Integer) index);
            if ((best == null || item.size() < best.size()) && item.locator().locate(at) != Location.EXTERIOR) {
                best = item;
            }
        }
        return Optional.ofNullable(best).map(Item::value);
    }
}
