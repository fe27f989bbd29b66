package org.hizir.maps.drawing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.hizir.base.BadInputException;
import org.hizir.maps.drawing.dxf.DrawingException;
import org.hizir.maps.drawing.dxf.DxfFile;
import org.hizir.maps.features.OsmXmlWriter;
import org.locationtech.jts.geom.Coordinate;

/** The named road network of a municipal drawing. It is saved as OSM XML, and from there on is a map like any other. */
public final class RoadDrawing {
    private static final String GENERATOR = "hizir-drawing";
    private static final int HEAD_BYTES = 128;

    private final MetricSheet sheet;
    private final Network network;
    private final Map<Link, String> names;
    private final DrawingReport report;

    private RoadDrawing(Layers layers, DrawingOptions options, DoubleConsumer progress) {
        progress.accept(0.2);
        Placement placement = layers.place(CoordinateSystem.get(options.crs()));
        List<Layer> roads = layers.listWithLines(options.roadLayers());
        List<Layer> bridges = layers.listWithLines(options.bridgeLayers());
        sheet = new MetricSheet(placement.findPoint(Layer.getMiddle(roads)).orElseThrow(() -> noRoads()));

        Tracing tracing = new Tracing(placement, sheet);
        roads.stream()
                .filter(layer -> !bridges.contains(layer))
                .forEach(layer -> layer.lines.forEach(line -> tracing.addLine(line, Stroke.Kind.ROAD)));
        bridges.forEach(layer -> layer.lines.forEach(line -> tracing.addLine(line, Stroke.Kind.BRIDGE)));
        tracing.requireMostLines();
        layers.listWithTexts(options.nameLayers()).forEach(layer -> layer.labels.forEach(tracing::addLabel));

        progress.accept(0.3);
        StrokeJoiner.Result joined = StrokeJoiner.join(tracing.strokes);
        progress.accept(0.6);
        Network whole = new Network(joined.links());
        network = whole.withoutStrays();
        if (network.listLinks().isEmpty()) {
            throw noRoads();
        }
        progress.accept(0.7);
        LinkNamer.Result naming = LinkNamer.name(network, tracing.labels);
        names = naming.names();
        int strays = tracing.strayLines
                + whole.listLinks().size()
                - network.listLinks().size();
        report = DrawingReport.of(placement, sheet, roads, joined, network, naming, strays);
    }

    private static DrawingException noRoads() {
        return new DrawingException("has no line on its road layers that is long enough to be a road."
                + " Check the layers and the coordinate system.");
    }

    /** Whether a file begins like a CAD drawing. False too if it cannot be read. */
    public static boolean isDrawing(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return DxfFile.isDrawing(in);
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Whether an OSM file was written by {@link #writeOsm}. */
    public static boolean isOriginOf(Path osmFile) throws IOException {
        try (InputStream in = Files.newInputStream(osmFile)) {
            return new String(in.readNBytes(HEAD_BYTES), ISO_8859_1).contains("generator=\"" + GENERATOR + "\"");
        }
    }

    /**
     * Reads a DXF file, and joins and names its roads.
     *
     * @param name what to call the file in a refusal
     * @param progress is told roughly what share of the work is done
     * @throws BadInputException if it is damaged, or the options are missing or do not fit it
     */
    public static RoadDrawing read(InputStream in, String name, DrawingOptions options, DoubleConsumer progress)
            throws IOException {
        try {
            return new RoadDrawing(new Layers(DxfFile.read(in), options), options, progress);
        } catch (DrawingException refusal) {
            throw new BadInputException(name + " " + refusal.getMessage(), refusal);
        }
    }

    public DrawingReport getReport() {
        return report;
    }

    public void writeOsm(Path file) {
        try (OsmXmlWriter osm = new OsmXmlWriter(file, GENERATOR, "Made from a drawing in " + report.system())) {
            Map<Joint, Integer> junctions = new HashMap<>();
            for (Link link : network.listLinks()) {
                Coordinate[] points = link.line.getCoordinates();
                int[] nodes = new int[points.length];
                nodes[0] = junctions.computeIfAbsent(link.from, joint -> osm.addNode(sheet.lift(joint.at)));
                for (int i = 1; i < points.length - 1; i++) {
                    nodes[i] = osm.addNode(sheet.lift(points[i]));
                }
                nodes[points.length - 1] =
                        junctions.computeIfAbsent(link.to, joint -> osm.addNode(sheet.lift(joint.at)));
                osm.addWay(nodes, listTags(link));
            }
            osm.finish();
        }
    }

    private String[] listTags(Link link) {
        String name = names.getOrDefault(link, "");
        return new String[] {
            "highway",
            StreetWords.guessHighway(name),
            "name",
            name,
            "bridge",
            link.stroke.kind == Stroke.Kind.BRIDGE ? "yes" : "",
            "junction",
            link.stroke.kind == Stroke.Kind.ROUNDABOUT ? "roundabout" : ""
        };
    }
}
