package org.hizir.maps.routing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.carrotsearch.hppc.LongHashSet;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.hizir.maps.features.MeteredInput;
import org.hizir.maps.features.XmlReader;

/**
 * Rewrites OSM XML in the one shape that GraphHopper reads. Overpass puts ways before nodes and repeats elements,
 * editors keep what was deleted and give negative ids to what is new, and people begin files with a comment.
 */
final class TidyXml {
    private static final List<String> KEPT_ATTRIBUTES = List.of("id", "lat", "lon", "ref", "type", "role");

    /** Far above any id that OpenStreetMap has given out. */
    private static final long FIRST_NEW_ID = 1L << 50;

    private TidyXml() {}

    /** The elements of one kind, set aside until all are read. */
    private record Pile(Path file, Writer text, XMLStreamWriter xml, LongHashSet seen) implements AutoCloseable {
        static Pile open(Path file) throws IOException, XMLStreamException {
            Writer text = Files.newBufferedWriter(file);
            return new Pile(
                    file, text, XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text), new LongHashSet());
        }

        void copyTo(OutputStream out) throws IOException, XMLStreamException {
            xml.flush();
            Files.copy(file, out);
        }

        @Override
        public void close() throws IOException {
            text.close();
            Files.delete(file);
        }
    }

    static void rewrite(Path file, Path tidy, DoubleConsumer progress) throws IOException, XMLStreamException {
        try (InputStream in = MeteredInput.open(file, progress);
                OutputStream out = Files.newOutputStream(tidy);
                Pile nodes = Pile.open(tidy.resolveSibling("nodes.xml"));
                Pile ways = Pile.open(tidy.resolveSibling("ways.xml"));
                Pile relations = Pile.open(tidy.resolveSibling("relations.xml"))) {
            sort(
                    XmlReader.newFactory().createXMLStreamReader(in, UTF_8.name()),
                    Map.of("node", nodes, "way", ways, "relation", relations));
            out.write("<osm>".getBytes(UTF_8));
            for (Pile pile : List.of(nodes, ways, relations)) {
                pile.copyTo(out);
            }
            out.write("</osm>".getBytes(UTF_8));
        }
    }

    private static void sort(XMLStreamReader in, Map<String, Pile> piles) throws XMLStreamException {
        while (in.hasNext()) {
            in.next();
            Pile pile = in.isStartElement() ? piles.get(in.getLocalName()) : null;
            if (pile != null && !isDeleted(in) && pile.seen.add(Long.parseLong(in.getAttributeValue(null, "id")))) {
                copyElement(in.getLocalName(), in, pile.xml);
            }
        }
    }

    private static boolean isDeleted(XMLStreamReader in) {
        return "delete".equals(in.getAttributeValue(null, "action"))
                || "false".equals(in.getAttributeValue(null, "visible"));
    }

    /** GraphHopper stops reading an element at the first child out of place, so the tags are held back to the end. */
    private static void copyElement(String kind, XMLStreamReader in, XMLStreamWriter out) throws XMLStreamException {
        out.writeStartElement(kind);
        copyAttributes(in, out);
        Map<String, String> tags = new LinkedHashMap<>();
        for (in.next(); !(in.isEndElement() && in.getLocalName().equals(kind)); in.next()) {
            String child = in.isStartElement() ? in.getLocalName() : "";
            if (child.equals("tag")) {
                tags.put(getText(in, "k"), getText(in, "v"));
            } else if (child.equals(kind.equals("way") ? "nd" : "member")) {
                out.writeEmptyElement(child);
                copyAttributes(in, out);
            }
        }
        for (Map.Entry<String, String> tag : tags.entrySet()) {
            out.writeEmptyElement("tag");
            out.writeAttribute("k", tag.getKey());
            out.writeAttribute("v", tag.getValue());
        }
        out.writeEndElement();
    }

    private static void copyAttributes(XMLStreamReader in, XMLStreamWriter out) throws XMLStreamException {
        for (String name : KEPT_ATTRIBUTES) {
            String value = in.getAttributeValue(null, name);
            if (value != null) {
                boolean isNewId = (name.equals("id") || name.equals("ref")) && value.startsWith("-");
                out.writeAttribute(name, isNewId ? String.valueOf(FIRST_NEW_ID - Long.parseLong(value)) : value);
            }
        }
    }

    private static String getText(XMLStreamReader in, String attribute) {
        return Objects.requireNonNullElse(in.getAttributeValue(null, attribute), "");
    }
}
