package org.hizir.maps.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hizir.base.Point;

/**
 * What was made of a drawing, for the person who must judge whether it is right.
 *
 * @param networks how many sets of roads there are that do not meet
 * @param notes what was guessed or left out, as sentences
 */
public record DrawingReport(
        String system,
        Point middle,
        double roadMeters,
        double namedShare,
        int networks,
        double largestNetworkShare,
        List<String> notes) {

    static DrawingReport of(
            Placement placement,
            MetricSheet sheet,
            List<Layer> roads,
            StrokeJoiner.Result joined,
            Network network,
            LinkNamer.Result naming,
            int strays) {
        List<String> notes = new ArrayList<>();
        if (placement.metersPerUnit() != 1) {
            notes.add("One unit was read as " + placement.metersPerUnit() + " m, as its header says.");
        }
        addCount(notes, "Crossings joined, though any flyover among them needs --bridge-layer", joined.crossings());
        addCount(notes, "Crossings left unjoined as flyovers", joined.flyovers());
        addCount(notes, "Stray lines left out, far from the rest", strays);
        addCount(notes, "Texts that named no street", naming.unusedLabels());
        roads.forEach(layer -> layer.unread.forEach(
                (type, count) -> addCount(notes, "Not read on " + layer.name + ", " + type, count)));
        List<Network.Part> parts = network.listParts();
        double meters = parts.stream().mapToDouble(Network.Part::meters).sum();
        double named = naming.names().keySet().stream()
                .mapToDouble(link -> link.meters)
                .sum();
        return new DrawingReport(
                placement.system().toString(),
                sheet.middle(),
                meters,
                named / meters,
                parts.size(),
                parts.get(0).meters() / meters,
                List.copyOf(notes));
    }

    private static void addCount(List<String> notes, String what, int count) {
        if (count > 0) {
            notes.add(what + ": " + count + ".");
        }
    }

    public List<String> listSentences() {
        List<String> sentences = new ArrayList<>();
        sentences.add("In " + system + ", the drawing lies at " + Turkey.describe(middle) + ".");
        String joined = networks == 1
                ? "in one network"
                : "in " + networks + " separate networks, of which the largest has " + percent(largestNetworkShare);
        sentences.add(String.format(
                Locale.ROOT,
                "It has %.1f km of road, %s of it named, %s.",
                roadMeters / 1000,
                percent(namedShare),
                joined));
        sentences.addAll(notes);
        return sentences;
    }

    private static String percent(double share) {
        return Math.round(100 * share) + "%";
    }
}
