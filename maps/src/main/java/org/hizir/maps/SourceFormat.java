package org.hizir.maps;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.hizir.base.BadInputException;

/** The kinds of file that a map is built from, told apart by their content and not by their name. */
enum SourceFormat {
    PBF("source.osm.pbf"),
    XML("source.osm");

    private static final Pattern PBF_START = Pattern.compile("(?s)\0\0..\n\tOSMHeader");
    private static final Pattern XML_START = Pattern.compile("(?s)[^<\0]*(<[?!][^>]*>\\s*){0,9}<osm[\\s>/]");

    /** What the copy in a map's folder is called. */
    final String fileName;

    SourceFormat(String fileName) {
        this.fileName = fileName;
    }

    static SourceFormat of(Path file) {
        String start = readStart(file);
        if (start.isEmpty()) {
            throw new BadInputException("it is empty. Download or copy it again");
        }
        if (PBF_START.matcher(start).lookingAt()) {
            return PBF;
        }
        if (XML_START.matcher(start).lookingAt()) {
            return XML;
        }
        throw new BadInputException("it is not an OpenStreetMap file, or is cut off at its very start."
                + " Use a .osm.pbf or .osm file, unpacked if it came as .zip, .gz or .bz2");
    }

    private static String readStart(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(4096), ISO_8859_1);
        } catch (IOException e) {
            throw new BadInputException("it cannot be read. Check that the file exists and is yours to open", e);
        }
    }

    /** Checks the copy and not the original, which a download may still be writing. */
    static void copyChecked(Path file, Path copy) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            Files.copy(in, copy);
        }
    }
}
