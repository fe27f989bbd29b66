package org.hizir.maps.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.hizir.maps.features.Shapes;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Groups things that lie near each other, directly or through others. */
final class Clusters {
    private Clusters() {}

    static <T> List<List<T>> of(List<T> things, Function<T, Envelope> boundsOf, double maxGapMeters) {
        STRtree index = new STRtree();
        for (int i = 0; i < things.size(); i++) {
            index.insert(boundsOf.apply(things.get(i)), i);
        }
        List<List<T>> clusters = new ArrayList<>();
        BitSet taken = new BitSet();
        for (int first = 0; first < things.size(); first = taken.nextClearBit(first)) {
            taken.set(first);
            List<T> cluster = new ArrayList<>(List.of(things.get(first)));
            for (int next = 0; next < cluster.size(); next++) {
                Envelope reach = new Envelope(boundsOf.apply(cluster.get(next)));
                double degrees = maxGapMeters / Shapes.METERS_PER_DEGREE;
                reach.expandBy(degrees / Math.cos(Math.toRadians(reach.getMinY())), degrees);
                for (Object near : index.query(reach)) {
                    if (near instanceof Integer i && !taken.get(i)) {
                        taken.set(i);
                        cluster.add(things.get(i));
                    }
                }
            }
            clusters.add(cluster);
        }
        return clusters;
    }
}
