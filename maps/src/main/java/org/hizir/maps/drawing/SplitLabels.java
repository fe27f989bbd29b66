package org.hizir.maps.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hizir.maps.drawing.dxf.Label;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Envelope;

/** Draughtsmen often set a name as two texts, "ATATÜRK" and "CADDESİ", spread along the street or one below the other. */
final class SplitLabels {
    private static final double REACH_METERS = 100;
    private static final double MAX_TURN_RADIANS = Math.toRadians(30);
    /** How many metres along the line of writing count as much as one metre beside it. */
    private static final double SIDEWAYS_WEIGHT = 5;

    private SplitLabels() {}

    /** Gives each lone word for a kind of street to the name that it follows. One that follows none is dropped. */
    static List<Label> join(List<Label> labels) {
        List<Label> names = new ArrayList<>(labels.stream()
                .filter(label -> !StreetWords.isOnlyKind(label.text()))
                .toList());
        Nearby<Integer> nearby = new Nearby<>();
        IntStream.range(0, names.size())
                .forEach(i -> nearby.add(new Envelope(names.get(i).middle()), i));
        labels.stream()
                .filter(label -> StreetWords.isOnlyKind(label.text()))
                .forEach(kind -> nearby.list(new Envelope(kind.middle()), REACH_METERS).stream()
                        .filter(i -> canPrecede(names.get(i), kind))
                        .min(Comparator.comparingDouble(i -> measureGap(names.get(i), kind)))
                        .ifPresent(i -> names.set(i, append(names.get(i), kind))));
        return names;
    }

    private static boolean canPrecede(Label name, Label kind) {
        return !StreetWords.endsInKind(name.text())
                && Angle.diff(name.radians(), kind.radians()) < MAX_TURN_RADIANS
                && measureGap(name, kind) < REACH_METERS;
    }

    private static double measureGap(Label name, Label kind) {
        double meters = name.middle().distance(kind.middle());
        double off = Angle.angle(name.middle(), kind.middle()) - name.radians();
        double ahead = meters * Math.cos(off);
        return Math.max(0, ahead) + SIDEWAYS_WEIGHT * (Math.max(0, -ahead) + meters * Math.abs(Math.sin(off)));
    }

    private static Label append(Label name, Label kind) {
        return new Label(name.text() + " " + kind.text(), name.anchor(), name.start(), name.end());
    }
}
