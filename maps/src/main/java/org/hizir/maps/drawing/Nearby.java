package org.hizir.maps.drawing;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** A spatial index that knows the type of its items. Nothing can be added after the first question. */
final class Nearby<T> {
    private final STRtree tree = new STRtree();
    private final List<T> items = new ArrayList<>();

    void add(Envelope box, T item) {
        tree.insert(box, items.size());
        items.add(item);
    }

    /** The items whose boxes come within a distance of this one. */
    List<T> list(Envelope box, double meters) {
        Envelope wider = new Envelope(box);
        wider.expandBy(meters);
        List<T> found = new ArrayList<>();
        tree.query(wider, index -> found.add(items.get((Integer) index)));
        return found;
    }
}
