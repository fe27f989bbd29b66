package org.hizir.maps.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.util.BytesRef;
import org.hizir.base.Point;

/** Entries and courses as the bytes that the index keeps. */
final class EntryCodec {
    private static final double UNITS_PER_DEGREE = 1e7;

    private EntryCodec() {}

    static BytesRef encode(Entry entry) {
        ByteBuffersDataOutput out = new ByteBuffersDataOutput();
        Entry.Names names = entry.names();
        out.writeInt(entry.thing());
        List.of(entry.kind().name(), names.official(), names.searched(), names.shown(), names.sort())
                .forEach(out::writeString);
        out.writeString(entry.locality().neighbourhood());
        out.writeString(entry.locality().district());
        write(entry.point(), out);
        out.writeInt(entry.radiusMeters());
        out.writeLong(Double.doubleToLongBits(entry.prominence()));
        out.writeByte((byte) (entry.secondary() ? 1 : 0));
        return new BytesRef(out.toArrayCopy());
    }

    static Entry decodeEntry(BytesRef bytes) throws IOException {
        DataInput in = new ByteArrayDataInput(bytes.bytes, bytes.offset, bytes.length);
        return new Entry(
                in.readInt(),
                Place.Kind.valueOf(in.readString()),
                new Entry.Names(in.readString(), in.readString(), in.readString(), in.readString()),
                new Locality(in.readString(), in.readString()),
                readPoint(in),
                in.readInt(),
                Double.longBitsToDouble(in.readLong()),
                in.readByte() == 1);
    }

    static BytesRef encode(StreetCourse course) {
        ByteBuffersDataOutput out = new ByteBuffersDataOutput();
        out.writeInt(course.lines().size());
        for (List<Point> line : course.lines()) {
            out.writeInt(line.size());
            line.forEach(point -> write(point, out));
        }
        out.writeInt(course.doors().size());
        for (StreetCourse.Door door : course.doors()) {
            out.writeString(door.number());
            write(door.point(), out);
        }
        return new BytesRef(out.toArrayCopy());
    }

    static StreetCourse decodeCourse(BytesRef bytes) throws IOException {
        DataInput in = new ByteArrayDataInput(bytes.bytes, bytes.offset, bytes.length);
        List<List<Point>> lines = new ArrayList<>();
        for (int linesLeft = in.readInt(); linesLeft > 0; linesLeft--) {
            List<Point> line = new ArrayList<>();
            for (int pointsLeft = in.readInt(); pointsLeft > 0; pointsLeft--) {
                line.add(readPoint(in));
            }
            lines.add(line);
        }
        List<StreetCourse.Door> doors = new ArrayList<>();
        for (int doorsLeft = in.readInt(); doorsLeft > 0; doorsLeft--) {
            doors.add(new StreetCourse.Door(in.readString(), readPoint(in)));
        }
        return new StreetCourse(lines, doors);
    }

    private static void write(Point point, ByteBuffersDataOutput out) {
        out.writeInt((int) Math.round(point.lat() * UNITS_PER_DEGREE));
        out.writeInt((int) Math.round(point.lon() * UNITS_PER_DEGREE));
    }

    private static Point readPoint(DataInput in) throws IOException {
        return new Point(in.readInt() / UNITS_PER_DEGREE, in.readInt() / UNITS_PER_DEGREE);
    }
}
