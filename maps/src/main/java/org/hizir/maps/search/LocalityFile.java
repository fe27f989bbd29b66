package org.hizir.maps.search;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hizir.base.Point;
import org.hizir.maps.features.Region;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;

/** Keeps the outlines of a map's regions, so that any point can be given its locality later. */
final class LocalityFile {
    private LocalityFile() {}

    static void write(Localities localities, Path file) throws IOException {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            out.writeInt(localities.listRegions().size());
            for (Region region : localities.listRegions()) {
                for (String text :
                        List.of(region.level().name(), region.name(), localities.getLearntDistrict(region))) {
                    write(text.getBytes(StandardCharsets.UTF_8), out);
                }
                out.writeDouble(region.centre().lat());
                out.writeDouble(region.centre().lon());
                write(region.outline() == null ? new byte[0] : new WKBWriter().write(region.outline()), out);
            }
        }
    }

    private static void write(byte[] bytes, DataOutputStream out) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    static Localities read(Path file) throws IOException {
        List<Region> regions = new ArrayList<>();
        Map<Point, String> districts = new HashMap<>();
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            for (int left = in.readInt(); left > 0; left--) {
                Region.Level level = Region.Level.valueOf(readText(in));
                String name = readText(in);
                String district = readText(in);
                Point centre = new Point(in.readDouble(), in.readDouble());
                byte[] outline = in.readNBytes(in.readInt());
                regions.add(
                        new Region(level, name, centre, outline.length == 0 ? null : new WKBReader().read(outline)));
                if (!district.isEmpty()) {
                    districts.put(centre, district);
                }
            }
        } catch (ParseException damaged) {
            throw new IOException(file + " is damaged", damaged);
        }
        return new Localities(regions, districts);
    }

    private static String readText(DataInputStream in) throws IOException {
        return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
    }
}
