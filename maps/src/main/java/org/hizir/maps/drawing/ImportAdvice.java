package org.hizir.maps.drawing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hizir.base.Turkish;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Tells a person what a drawing holds, and which options would import it. */
final class ImportAdvice {
    private static final Pattern ROAD_WORD = Pattern.compile("yol|sokak|cadde|ulasim|road|street");
    private static final Pattern CENTRE_WORD = Pattern.compile("orta|eksen|aks|cent|axis");
    private static final Pattern EDGE_WORD = Pattern.compile("kenar|kaldirim|bordur|sinir|refuj|edge|outline");
    private static final int SAMPLE_LETTERS = 30;

    private ImportAdvice() {}

    static String describeLayers(Collection<Layer> layers) {
        int width = Math.max(
                5, layers.stream().mapToInt(layer -> layer.name.length()).max().orElse(0));
        String row = "  %-" + width + "s  %7s  %7s  %7s  %s";
        List<String> lines = new ArrayList<>(List.of(row.formatted("Layer", "Lines", "Texts", "Other", "Extent")));
        for (Layer layer : layers) {
            int unread = layer.unread.values().stream().mapToInt(count -> count).sum();
            String sample = layer.sampleText.substring(0, Math.min(SAMPLE_LETTERS, layer.sampleText.length()));
            String extent = describe(layer.extent) + (sample.isEmpty() ? "" : "  \"" + sample + "\"");
            lines.add(row.formatted(layer.name, layer.lineCount, layer.textCount, unread, extent)
                    .stripTrailing());
        }
        return String.join("\n", lines);
    }

    private static String describe(Envelope extent) {
        return extent.isNull()
                ? ""
                : "x " + round(extent.getMinX()) + " to " + round(extent.getMaxX()) + ", y " + round(extent.getMinY())
                        + " to " + round(extent.getMaxY());
    }

    static String describe(Coordinate at) {
        return "x " + round(at.x) + ", y " + round(at.y);
    }

    private static String round(double number) {
        double size = Math.abs(number);
        return String.format(Locale.ROOT, size < 180 ? "%.2f" : size < 1e12 ? "%.0f" : "%.1e", number);
    }

    static String describeSystems(List<Placement> fitting, Coordinate middle) {
        if (fitting.isEmpty()) {
            return "No coordinate system that is used in Turkey fits its numbers, so it is probably on a local grid."
                    + " Ask its makers for a copy in ED50 or TUREF coordinates.";
        }
        return fitting.stream()
                .map(placement -> String.format(
                        Locale.ROOT,
                        "  %-42s %s",
                        placement.system(),
                        Turkey.describe(placement.findPoint(middle).orElseThrow())))
                .collect(Collectors.joining(
                        "\n",
                        "These coordinate systems fit its numbers"
                                + (fitting.get(0).swapped() ? " if x is north and y is east" : "")
                                + ", and would put it at:\n",
                        "\nThe place tells the zone. ED50 and TUREF lie up to 200 m apart, so ask its makers which"
                                + " they used."));
    }

    /** The coordinate system is left to the person unless only one fits: a wrong guess would look right. */
    static String suggestOptions(Collection<Layer> layers, List<Placement> fitting, DrawingOptions given) {
        String only = fitting.size() == 1 ? fitting.get(0).system().toString().replaceFirst(" .*", "") : "EPSG:CODE";
        return "Try: --crs " + (given.crs().isEmpty() ? only : given.crs())
                + (!fitting.isEmpty() && fitting.get(0).swapped() ? " --swap-axes" : "")
                + option("--road-layer", findRoadLayer(layers))
                + option("--name-layer", findNameLayer(layers));
    }

    private static String option(String name, Optional<Layer> layer) {
        return layer.map(found -> found.name.matches("[\\p{L}\\d_.-]+")
                        ? found.name
                        : "'" + found.name.replace("'", "'\\''") + "'")
                .map(quoted -> " " + name + " " + quoted)
                .orElse("");
    }

    private static Optional<Layer> findRoadLayer(Collection<Layer> layers) {
        return layers.stream()
                .filter(layer -> layer.lineCount > 0)
                .max(Comparator.comparingInt(ImportAdvice::rateAsRoads).thenComparingInt(layer -> layer.lineCount));
    }

    private static int rateAsRoads(Layer layer) {
        String name = Turkish.fold(layer.name);
        return (ROAD_WORD.matcher(name).find() ? 2 : 0)
                + (CENTRE_WORD.matcher(name).find() ? 1 : 0)
                - (EDGE_WORD.matcher(name).find() ? 1 : 0);
    }

    private static Optional<Layer> findNameLayer(Collection<Layer> layers) {
        return layers.stream()
                .filter(layer -> layer.textCount > 0)
                .max(Comparator.<Layer>comparingInt(layer -> layer.streetNameCount)
                        .thenComparingInt(ImportAdvice::rateAsRoads)
                        .thenComparingInt(layer -> layer.textCount));
    }
}
