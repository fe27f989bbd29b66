package org.hizir.maps.drawing.dxf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Writes DXF for tests. Groups are given as "code=value", with bars between them: {@code 0=LINE|10=5}. */
public final class DxfSketch {
    private final List<String> header = new ArrayList<>();
    private final List<String> blocks = new ArrayList<>();
    private final List<String> entities = new ArrayList<>();

    public DxfSketch header(String groups) {
        header.add(groups);
        return this;
    }

    public DxfSketch block(String head, String content) {
        blocks.add("0=BLOCK|" + head + "|" + content + "|0=ENDBLK");
        return this;
    }

    public DxfSketch add(String groups) {
        entities.add(groups);
        return this;
    }

    private List<String[]> listGroups() {
        List<String> all = new ArrayList<>(List.of("0=SECTION|2=HEADER"));
        all.addAll(header);
        all.add("0=ENDSEC|0=SECTION|2=BLOCKS");
        all.addAll(blocks);
        all.add("0=ENDSEC|0=SECTION|2=ENTITIES");
        all.addAll(entities);
        all.add("0=ENDSEC|0=EOF");
        return Arrays.stream(String.join("|", all).split("\\|(?=\\d+=)", -1))
                .map(group -> group.split("=", 2))
                .toList();
    }

    public byte[] toAscii() {
        return toAscii("", "%s\n%s\n", UTF_8);
    }

    byte[] toAscii(String start, String groupFormat, Charset charset) {
        StringBuilder text = new StringBuilder(start);
        listGroups().forEach(group -> text.append(String.format(Locale.ROOT, groupFormat, group[0], group[1])));
        return text.toString().getBytes(charset);
    }

    public byte[] toBinary(boolean release12) {
        ByteBuffer out = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
        out.put(BinaryGroups.SENTINEL.getBytes(UTF_8));
        for (String[] group : listGroups()) {
            short code = Short.parseShort(group[0]);
            if (release12) {
                out.put((byte) Math.min(code, 255));
            }
            if (!release12 || code >= 255) {
                out.putShort(code);
            }
            if ((code >= 10 && code < 60) || (code >= 210 && code < 240) || code == 1040) {
                out.putDouble(Double.parseDouble(group[1]));
            } else if (code >= 60 && code < 80) {
                out.putShort(Short.parseShort(group[1]));
            } else if (code == 90) {
                out.putInt(Integer.parseInt(group[1]));
            } else {
                out.put(group[1].getBytes(UTF_8)).put((byte) 0);
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }
}
