package org.hizir.maps.features;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import org.hizir.base.BadInputException;

/** Tells a file's format from its first bytes, and words the refusal if it cannot be read. */
final class OsmFile {
    private static final int HEAD_BYTES = 64;
    private static final Pattern XML_START = Pattern.compile("(\u00EF\u00BB\u00BF)?\\s*<");
    private static final Pattern ARCHIVE_START = Pattern.compile("\u001F\u008B|BZh|PK\u0003\u0004");

    private OsmFile() {}

    static OsmData read(Path file, DoubleConsumer progress) {
        try (InputStream in = MeteredInput.open(file, progress)) {
            in.mark(HEAD_BYTES);
            String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
            in.reset();
            if (XML_START.matcher(head).lookingAt()) {
                return XmlReader.read(in);
            }
            if (head.contains("OSMHeader") && head.charAt(0) == 0) {
                return PbfReader.read(in);
            }
            throw new BadInputException(file + describeForeign(head));
        } catch (DamagedFileException damage) {
            throw new BadInputException(
                    file + " cannot be used as a map: " + damage.getMessage()
                            + ". Download or export the OpenStreetMap extract again.",
                    damage);
        } catch (NoSuchFileException missing) {
            throw new BadInputException(file + " does not exist. Check the path.", missing);
        } catch (IOException unreadable) {
            throw new BadInputException(
                    file + " cannot be read (" + unreadable.getMessage()
                            + "). Check that it is a file that you may open.",
                    unreadable);
        }
    }

    private static String describeForeign(String head) {
        if (ARCHIVE_START.matcher(head).lookingAt()) {
            return " is a compressed archive. Unpack it, and give the .osm or .osm.pbf file inside.";
        }
        if (head.isEmpty() || (head.length() < HEAD_BYTES && head.charAt(0) == 0)) {
            return " is empty or cut off. Download or export the OpenStreetMap extract again.";
        }
        return " is not an OpenStreetMap file. Give an .osm.pbf or .osm extract, or a .dxf drawing.";
    }
}
