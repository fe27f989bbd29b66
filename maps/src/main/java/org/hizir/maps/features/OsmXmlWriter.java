package org.hizir.maps.features;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hizir.base.Point;

/**
 * Streams elements, given in any order, to an OSM XML file in the usual order, and numbers them. Tags are given as key,
 * value, key, value; one with an empty value is left out. Failures are {@link UncheckedIOException}s.
 */
public final class OsmXmlWriter implements AutoCloseable {
    private static final long UNITS_PER_DEGREE = 10_000_000;

    private final Writer out;
    private final Path waysFile;
    private final Writer ways;
    private final StringBuilder relations = new StringBuilder();
    private int lastId;

    public OsmXmlWriter(Path file, String generator, String note) {
        try {
            out = Files.newBufferedWriter(file);
            waysFile = Files.createTempFile(file.toAbsolutePath().getParent(), "ways", ".tmp");
            ways = Files.newBufferedWriter(waysFile);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        appendText(xml.append("<osm version=\"0.6\" generator=\""), generator).append("\">\n");
        write(out, appendText(xml.append("<note>"), note).append("</note>\n"));
    }

    public int addNode(Point at, String... tags) {
        StringBuilder xml = new StringBuilder("<node id=\"").append(++lastId);
        appendDegrees(xml.append("\" lat=\""), at.lat());
        appendDegrees(xml.append("\" lon=\""), at.lon());
        write(
                out,
                tags.length == 0
                        ? xml.append("\"/>\n")
                        : appendTags(xml.append("\">"), tags).append("</node>\n"));
        return lastId;
    }

    public int addWay(int[] nodes, String... tags) {
        StringBuilder xml = new StringBuilder("<way id=\"").append(++lastId).append("\">");
        for (int node : nodes) {
            xml.append("<nd ref=\"").append(node).append("\"/>");
        }
        write(ways, appendTags(xml, tags).append("</way>\n"));
        return lastId;
    }

    public void addRelation(List<Integer> outerWays, String... tags) {
        relations.append("<relation id=\"").append(++lastId).append("\">");
        outerWays.forEach(way ->
                relations.append("<member type=\"way\" ref=\"").append(way).append("\" role=\"outer\"/>"));
        appendTags(relations, tags).append("</relation>\n");
    }

    /** Writes the end. A file that is closed without it is seen to be cut off. */
    public void finish() {
        try (Reader spooled = Files.newBufferedReader(waysFile)) {
            ways.flush();
            spooled.transferTo(out);
            out.append(relations).append("</osm>\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() {
        try (out;
                ways) {
            Files.delete(waysFile);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Writes degrees to seven decimals by hand, as a formatter would take most of the time. */
    private static void appendDegrees(StringBuilder xml, double degrees) {
        long units = Math.round(Math.abs(degrees) * UNITS_PER_DEGREE);
        xml.append(degrees < 0 ? "-" : "").append(units / UNITS_PER_DEGREE);
        int point = xml.length();
        xml.append(UNITS_PER_DEGREE + units % UNITS_PER_DEGREE).setCharAt(point, '.');
    }

    private static StringBuilder appendTags(StringBuilder xml, String... tags) {
        for (int i = 0; i < tags.length; i += 2) {
            if (!tags[i + 1].isEmpty()) {
                appendText(xml.append("<tag k=\""), tags[i]);
                appendText(xml.append("\" v=\""), tags[i + 1]).append("\"/>");
            }
        }
        return xml;
    }

    private static StringBuilder appendText(StringBuilder xml, String text) {
        text.codePoints().forEach(letter -> {
            switch (letter) {
                case '&' -> xml.append("&amp;");
                case '<' -> xml.append("&lt;");
                case '>' -> xml.append("&gt;");
                case '"' -> xml.append("&quot;");
                default -> xml.appendCodePoint(isAllowedInXml(letter) ? letter : ' ');
            }
        });
        return xml;
    }

    private static boolean isAllowedInXml(int letter) {
        return (letter >= ' ' && letter < 0xD800) || (letter >= 0xE000 && letter <= 0xFFFD) || letter > 0xFFFF;
    }

    private static void write(Writer to, CharSequence xml) {
        try {
            to.append(xml);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
