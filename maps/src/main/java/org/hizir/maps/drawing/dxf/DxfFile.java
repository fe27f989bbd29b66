package org.hizir.maps.drawing.dxf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** A DXF drawing of any release from R12 on, as text or binary. */
public final class DxfFile {
    private static final int HEAD_BYTES = 256;
    private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";
    private static final Pattern ASCII_START = Pattern.compile(
            "(" + BYTE_ORDER_MARK + ")?\\s*(0+\\s+SECTION|999[ \\t]*[\\r\\n])", Pattern.CASE_INSENSITIVE);
    private static final Pattern DWG_START = Pattern.compile("AC1\\d{3}");

    private final SectionReader content;

    private DxfFile(SectionReader content) {
        this.content = content;
    }

    /** Whether the stream begins like a CAD drawing, even one that cannot be read. */
    public static boolean isDrawing(InputStream in) throws IOException {
        String head = readHead(in);
        return head.startsWith(BinaryGroups.SENTINEL)
                || ASCII_START.matcher(head).lookingAt()
                || DWG_START.matcher(head).lookingAt();
    }

    /** Reads it whole, or throws {@link DrawingException} if it is of another kind, damaged or cut off. */
    public static DxfFile read(InputStream stream) throws IOException {
        InputStream in = new BufferedInputStream(stream, 1 << 16);
        in.mark(HEAD_BYTES);
        String head = readHead(in);
        in.reset();
        SectionReader content = new SectionReader(openGroups(in, head));
        content.read();
        return new DxfFile(content);
    }

    private static String readHead(InputStream in) throws IOException {
        return new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
    }

    private static Groups openGroups(InputStream in, String head) throws IOException {
        if (head.startsWith(BinaryGroups.SENTINEL)) {
            return new BinaryGroups(in, head);
        }
        if (ASCII_START.matcher(head).lookingAt()) {
            in.skipNBytes(head.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0);
            return new AsciiGroups(in);
        }
        throw new DrawingException(
                DWG_START.matcher(head).lookingAt()
                        ? "is a DWG drawing, which Hızır cannot read. Open it in a CAD program, and save it as DXF."
                        : "is not a DXF drawing. Only a drawing takes a coordinate system and layers.");
    }

    /** Hands over everything in model space, with blocks put in place and curves turned into short steps. */
    public void paint(Consumer<Mark> canvas) {
        Encoding encoding = Encoding.choose(content.codePage, content.rawTexts.keySet());
        new Painter(content.blocks, encoding, canvas).paint(content.entities);
    }

    /** What the header says of the unit. It is often left at a template's millimetres or inches. */
    public double getDeclaredMetersPerUnit() {
        return switch (content.units) {
            case 1 -> 0.0254;
            case 2 -> 0.3048;
            case 4 -> 0.001;
            case 5 -> 0.01;
            case 7 -> 1000;
            case 14 -> 0.1;
            default -> 1;
        };
    }
}
