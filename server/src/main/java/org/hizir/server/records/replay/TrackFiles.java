package org.hizir.server.records.replay;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.hizir.server.records.reports.Span;
import org.hizir.server.resources.tracking.Fix;
import org.hizir.server.resources.tracking.Fixes;
import org.hizir.telemetry.Reading;
import org.springframework.stereotype.Component;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.json.JsonMapper;

/** Writes every fix of a unit in a span, a page at a time. */
@Component
final class TrackFiles {
    private static final int PAGE = 5000;

    private final Fixes fixes;

    TrackFiles(Fixes fixes) {
        this.fixes = fixes;
    }

    /** GPX 1.0, whose track points have a speed and a course of their own. */
    void writeGpx(String unit, Span span, OutputStream out) {
        try {
            XMLStreamWriter xml =
                    XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(new BufferedOutputStream(out), "UTF-8");
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement("gpx");
            xml.writeDefaultNamespace("http://www.topografix.com/GPX/1/0");
            xml.writeAttribute("version", "1.0");
            xml.writeAttribute("creator", "Hızır");
            xml.writeStartElement("trk");
            writeElement(xml, "name", unit);
            xml.writeStartElement("trkseg");
            for (Iterator<Fix> track = stream(unit, span).iterator(); track.hasNext(); ) {
                writePoint(xml, track.next());
            }
            xml.writeEndDocument();
            xml.flush();
        } catch (XMLStreamException e) {
            throw new UncheckedIOException(new IOException(e));
        }
    }

    private static void writePoint(XMLStreamWriter xml, Fix fix) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement("trkpt");
        xml.writeAttribute("lat", plain(fix.lat()));
        xml.writeAttribute("lon", plain(fix.lon()));
        writeElement(xml, "time", fix.time().toString());
        if (fix.course() != null) {
            writeElement(xml, "course", plain(fix.course() % 360));
        }
        if (fix.speedKmh() != null) {
            writeElement(xml, "speed", plain(fix.speedKmh() / Reading.KMH_PER_METER_PER_SECOND));
        }
        xml.writeEndElement();
    }

    private static void writeElement(XMLStreamWriter xml, String name, String text) throws XMLStreamException {
        xml.writeStartElement(name);
        xml.writeCharacters(text);
        xml.writeEndElement();
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).toPlainString();
    }

    /** A point for each fix, as GeoJSON has no standard way to give a line its times. */
    void writeGeoJson(String unit, Span span, OutputStream out) {
        JsonGenerator json = JsonMapper.shared().createGenerator(out);
        json.writeStartObject().writeStringProperty("type", "FeatureCollection").writeArrayPropertyStart("features");
        stream(unit, span)
                .forEach(fix -> json.writePOJO(Map.of(
                        "type",
                        "Feature",
                        "geometry",
                        Map.of("type", "Point", "coordinates", List.of(fix.lon(), fix.lat())),
                        "properties",
                        fix)));
        json.writeEndArray().writeEndObject().flush();
    }

    private Stream<Fix> stream(String unit, Span span) {
        Instant last = span.to().minusNanos(1000);
        return Stream.iterate(
                        fixes.listBetween(unit, span.from(), last, PAGE),
                        page -> !page.isEmpty(),
                        page -> fixes.listBetween(
                                unit, page.get(page.size() - 1).time().plusNanos(1000), last, PAGE))
                .flatMap(List::stream);
    }
}
