package org.hizir.maps.drawing;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.hizir.maps.drawing.dxf.Label;
import org.hizir.maps.drawing.dxf.Mark;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** What one layer of a drawing holds. Its lines and labels are kept only if they are wanted, and otherwise counted. */
final class Layer {
    final String name;
    final List<Mark.Line> lines = new ArrayList<>();
    final List<Label> labels = new ArrayList<>();
    final Map<String, Integer> unread = new TreeMap<>();
    final Envelope extent = new Envelope();
    int lineCount;
    int textCount;
    int streetNameCount;
    String sampleText = "";

    private final boolean wanted;
    private final DoubleArrayList xs = new DoubleArrayList();
    private final DoubleArrayList ys = new DoubleArrayList();

    Layer(String name, boolean wanted) {
        this.name = name;
        this.wanted = wanted;
    }

    void add(Mark mark) {
        if (mark instanceof Mark.Line line) {
            lineCount++;
            line.points().forEach(extent::expandToInclude);
            note(line.points().get(0));
            if (wanted) {
                lines.add(line);
            }
        } else if (mark instanceof Mark.Text text) {
            addLabel(text.label());
        } else if (mark instanceof Mark.Other other) {
            unread.merge(other.type(), 1, Integer::sum);
        }
    }

    private void addLabel(Label label) {
        textCount++;
        streetNameCount += StreetWords.endsInKind(label.text()) ? 1 : 0;
        sampleText = sampleText.isEmpty() ? label.text() : sampleText;
        extent.expandToInclude(label.anchor());
        note(label.anchor());
        if (wanted) {
            labels.add(label);
        }
    }

    private void note(Coordinate at) {
        xs.add(at.x);
        ys.add(at.y);
    }

    /** The median of the entities' places, which strays do not move. The layers must hold a line or a text. */
    static Coordinate getMiddle(Collection<Layer> layers) {
        return new Coordinate(median(layers, layer -> layer.xs), median(layers, layer -> layer.ys));
    }

    private static double median(Collection<Layer> layers, Function<Layer, DoubleArrayList> axis) {
        double[] values = layers.stream()
                .flatMapToDouble(layer -> DoubleStream.of(axis.apply(layer).toArray()))
                .toArray();
        Arrays.sort(values);
        return values[values.length / 2];
    }
}
