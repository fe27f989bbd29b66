package org.hizir.telemetry.log;

import java.io.ByteArrayInputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hizir.base.BadInputException;
import org.hizir.telemetry.DeviceValues;
import org.hizir.telemetry.Reading;

/** The track points of a GPX 1.0 or 1.1 file. Speeds, also in extensions, are in metres a second. */
final class Gpx {
    private Gpx() {}

    static List<Reading> read(String source, byte[] file) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        List<Reading> readings = new ArrayList<>();
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(file));
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT
                        && xml.getLocalName().equals("trkpt")) {
                    readings.add(readPoint(source, xml));
                }
            }
            return readings;
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber();
            throw new BadInputException(source + ", line " + line + ": the GPX is not whole XML. It may be cut off", e);
        }
    }

    private static Reading readPoint(String source, XMLStreamReader xml) throws XMLStreamException {
        int line = xml.getLocation().getLineNumber();
        double lat = DeviceValues.toNumber(xml.getAttributeValue(null, "lat"));
        double lon = DeviceValues.toNumber(xml.getAttributeValue(null, "lon"));
        Map<String, String> values = new HashMap<>();
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("trkpt")) {
            if (xml.isStartElement() && List.of("time", "speed", "course").contains(xml.getLocalName())) {
                values.put(xml.getLocalName(), xml.getElementText().strip());
            }
        }
        Instant time = DeviceValues.findTime(values.getOrDefault("time", ""))
                .orElseThrow(() -> new BadInputException(source + ", line " + line
                        + ": a track point has no readable time. Export the recorded track, not a drawn route"));
        return new Reading(
                time,
                lat,
                lon,
                DeviceValues.toNumber(values.get("speed")) * Reading.KMH_PER_METER_PER_SECOND,
                DeviceValues.toNumber(values.get("course")));
    }
}
