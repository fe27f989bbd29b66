package org.hizir.maps.drawing;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hizir.base.Turkish;
import org.hizir.maps.drawing.dxf.DrawingException;
import org.hizir.maps.drawing.dxf.DxfFile;
import org.locationtech.jts.geom.Coordinate;

/** Checks a drawing's layers against the options. Each refusal says what the drawing has instead. */
final class Layers {
    private final Map<String, Layer> byFoldedName = new TreeMap<>();
    private final DrawingOptions options;
    private final double declaredUnit;

    Layers(DxfFile file, DrawingOptions options) {
        this.options = options;
        declaredUnit = file.getDeclaredMetersPerUnit();
        Set<String> wanted = Stream.of(options.roadLayers(), options.bridgeLayers(), options.nameLayers())
                .flatMap(List::stream)
                .map(Turkish::fold)
                .collect(Collectors.toSet());
        Map<String, Layer> byName = new HashMap<>();
        file.paint(mark -> byName.computeIfAbsent(
                        mark.layer(),
                        name -> byFoldedName.computeIfAbsent(
                                Turkish.fold(name), folded -> new Layer(name, wanted.contains(folded))))
                .add(mark));
        if (listAll().stream().allMatch(layer -> layer.lineCount == 0)) {
            throw new DrawingException("has no lines in its model space. Export it again, with the roads.");
        }
        if (options.crs().isEmpty() || options.roadLayers().isEmpty()) {
            throw refuse("is a drawing, so it needs a coordinate system (--crs) and the layer of its roads' centre"
                    + " lines (--road-layer)");
        }
    }

    private Collection<Layer> listAll() {
        return byFoldedName.values();
    }

    List<Layer> listWithLines(List<String> names) {
        List<Layer> layers = list(names);
        if (!layers.isEmpty() && layers.stream().allMatch(layer -> layer.lineCount == 0)) {
            throw refuse("has no lines on " + String.join(" or ", names));
        }
        return layers;
    }

    List<Layer> listWithTexts(List<String> names) {
        List<Layer> layers = list(names);
        if (!layers.isEmpty() && layers.stream().allMatch(layer -> layer.textCount == 0)) {
            throw refuse("has no texts on " + String.join(" or ", names));
        }
        return layers;
    }

    private List<Layer> list(List<String> names) {
        return names.stream()
                .map(name -> Optional.ofNullable(byFoldedName.get(Turkish.fold(name)))
                        .orElseThrow(() -> refuse("has nothing on a layer named " + name)))
                .distinct()
                .toList();
    }

    /** Where the options put the drawing. This comes before all else, as no choice of layers mends a local grid. */
    Placement place(CoordinateSystem system) {
        List<Layer> roads = options.roadLayers().stream()
                .flatMap(name -> Stream.ofNullable(byFoldedName.get(Turkish.fold(name))))
                .filter(layer -> layer.lineCount > 0)
                .toList();
        Coordinate middle = Layer.getMiddle(roads.isEmpty() ? listAll() : roads);
        return Placement.find(system, options.swapAxes(), declaredUnit, middle)
                .orElseThrow(() -> misplaced(system, middle));
    }

    private DrawingException misplaced(CoordinateSystem system, Coordinate middle) {
        String found = "cannot be in " + system + ": its middle is at " + ImportAdvice.describe(middle);
        if (Placement.find(system, !options.swapAxes(), declaredUnit, middle).isPresent()) {
            return new DrawingException(
                    options.swapAxes()
                            ? found + ", so its axes are not swapped. Leave out --swap-axes."
                            : found + ", so its axes are swapped: x is north and y is east, as Turkish surveyors"
                                    + " write them. Add --swap-axes to read it so.");
        }
        return new DrawingException(found + ", which is outside the part of Turkey that this system covers.\n"
                + ImportAdvice.describeSystems(Placement.listFitting(declaredUnit, middle), middle));
    }

    private DrawingException refuse(String reason) {
        Coordinate middle = Layer.getMiddle(listAll());
        List<Placement> fitting = Placement.listFitting(declaredUnit, middle);
        boolean placed = !options.crs().isEmpty();
        return new DrawingException(reason + ". It holds:\n" + ImportAdvice.describeLayers(listAll())
                + (placed ? "" : "\n" + ImportAdvice.describeSystems(fitting, middle))
                + (placed || !fitting.isEmpty()
                        ? "\n" + ImportAdvice.suggestOptions(listAll(), fitting, options)
                        : ""));
    }
}
