package org.hizir.maps.features;

import com.carrotsearch.hppc.LongArrayList;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams an OSM XML file. */
public final class XmlReader {
    private final XMLStreamReader xml;
    private final OsmData data = new OsmData();
    private final Map<String, String> tags = new HashMap<>();
    private final LongArrayList nodes = new LongArrayList();
    private final List<OsmData.Member> members = new ArrayList<>();
    private final Map<String, String> sharedValues = new HashMap<>();

    private XmlReader(XMLStreamReader xml) {
        this.xml = xml;
    }

    static OsmData read(InputStream in) throws IOException {
        // The format is always UTF-8. Left to decode it, the JDK's parser prints its complaints to standard error.
        Reader text = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8.newDecoder()));
        try {
            skipByteOrderMark(text);
            return new XmlReader(newFactory().createXMLStreamReader(text)).readDocument();
        } catch (CharacterCodingException garbled) {
            throw new DamagedFileException("it is damaged, or its text is not UTF-8", garbled);
        } catch (XMLStreamException broken) {
            String where = broken.getLocation() == null
                    ? ""
                    : " at line " + broken.getLocation().getLineNumber();
            throw new DamagedFileException("it is cut off or damaged" + where, broken);
        }
    }

    private static void skipByteOrderMark(Reader text) throws IOException {
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
    }

    /** Makes parsers that fetch nothing, and take a file of any size. */
    public static XMLInputFactory newFactory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // With no DTD the only entities are the likes of &amp;, and a province has more of them than the limits allow.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        return factory;
    }

    private OsmData readDocument() throws XMLStreamException {
        if (!nextChild() || !xml.getLocalName().equals("osm")) {
            throw new DamagedFileException("it is XML, but not an OpenStreetMap file");
        }
        data.generator = text("generator");
        while (nextChild()) {
            // Editors keep what was deleted in the file.
            boolean deleted = text("action").equals("delete") || text("visible").equals("false");
            try {
                readElement(deleted ? "" : xml.getLocalName());
            } catch (NumberFormatException notANumber) {
                throw new DamagedFileException(
                        "it has a missing or damaged number at line "
                                + xml.getLocation().getLineNumber(),
                        notANumber);
            }
        }
        // Whatever follows the end, such as a second file, is an error too.
        nextChild();
        return data;
    }

    private void readElement(String name) throws XMLStreamException {
        switch (name) {
            case "node" -> data.addNode(whole("id"), degrees("lat"), degrees("lon"), readChildren());
            case "way" -> {
                long id = whole("id");
                Tags wayTags = readChildren();
                data.addWay(id, nodes.toArray(), wayTags);
            }
            case "relation" -> {
                Tags relationTags = readChildren();
                data.relations.add(new OsmData.Relation(List.copyOf(members), relationTags));
            }
            case "remark" -> {
                // Overpass ends an answer that it gave up on as well-formed XML.
                if (xml.getElementText().contains("runtime error")) {
                    throw new DamagedFileException("it is cut off, as the server that made it reports an error in it");
                }
            }
            default -> skipChildren();
        }
    }

    private Tags readChildren() throws XMLStreamException {
        tags.clear();
        nodes.clear();
        members.clear();
        while (nextChild()) {
            String name = xml.getLocalName();
            if (name.equals("tag")) {
                tags.put(shared("k"), shared("v"));
            } else if (name.equals("nd")) {
                nodes.add(whole("ref"));
            } else if (name.equals("member") && text("type").equals("way")) {
                members.add(new OsmData.Member(whole("ref"), shared("role")));
            }
            skipChildren();
        }
        return Tags.of(tags);
    }

    private void skipChildren() throws XMLStreamException {
        for (long depth = 1; depth > 0; ) {
            depth += nextChild() ? 1 : -1;
        }
    }

    /** Moves to the start of the next element, or else to the end of the one that is open. */
    private boolean nextChild() throws XMLStreamException {
        while (xml.hasNext()) {
            xml.next();
            if (xml.isStartElement() || xml.isEndElement()) {
                break;
            }
        }
        return xml.isStartElement();
    }

    private String text(String attribute) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), "");
    }

    private String shared(String attribute) {
        return sharedValues.computeIfAbsent(text(attribute), value -> value);
    }

    private long whole(String attribute) {
        return Long.parseLong(text(attribute));
    }

    private double degrees(String attribute) {
        return Double.parseDouble(text(attribute));
    }
}
