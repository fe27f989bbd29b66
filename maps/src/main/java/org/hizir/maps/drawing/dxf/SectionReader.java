package org.hizir.maps.drawing.dxf;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.ShortArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads the header, the blocks and the entities of a file, and passes over its other sections. */
final class SectionReader {
    private static final Set<String> WITH_PARTS = Set.of("POLYLINE", "INSERT");
    private static final Set<String> PARTS = Set.of("VERTEX", "ATTRIB");
    private static final int EMBEDDED_OBJECT = 101;

    record Block(Entity head, List<Entity> entities) {}

    final List<Entity> entities = new ArrayList<>();
    final Map<String, Block> blocks = new HashMap<>();
    /** Every layer name and text, once. */
    final Map<String, String> rawTexts = new HashMap<>();

    String codePage = "";
    int units;

    private final Groups groups;
    private int code;

    SectionReader(Groups groups) {
        this.groups = groups;
    }

    /** Block names are the same in any case. */
    static String keyOf(Entity blockOrInsert) {
        return blockOrInsert.name.toUpperCase(Locale.ROOT);
    }

    void read() throws IOException {
        boolean sawEntities = false;
        // Some exporters leave out the end mark, and nothing that is used can follow the entities.
        while ((code = groups.next()) != Groups.END_OF_FILE && !isAt("EOF")) {
            if (isAt("SECTION")) {
                advance();
                String section = getWord();
                advance();
                switch (section) {
                    case "HEADER" -> readHeader();
                    case "BLOCKS" -> readBlocks();
                    case "ENTITIES" -> entities.addAll(readEntities());
                    default -> skipSection();
                }
                sawEntities |= section.equals("ENTITIES");
            }
        }
        if (code == Groups.END_OF_FILE && !sawEntities) {
            throw groups.cutOff();
        }
    }

    private void advance() throws IOException {
        code = groups.next();
        if (code == Groups.END_OF_FILE) {
            throw groups.cutOff();
        }
    }

    private String getWord() {
        return groups.getRawText().strip().toUpperCase(Locale.ROOT);
    }

    private boolean isAt(String mark) {
        return code == 0 && groups.getRawText().strip().equalsIgnoreCase(mark);
    }

    private void skipSection() throws IOException {
        while (!isAt("ENDSEC")) {
            advance();
        }
    }

    private void readHeader() throws IOException {
        for (String variable = ""; !isAt("ENDSEC"); advance()) {
            if (code == 9) {
                variable = getWord();
            } else if (code == 3 && variable.equals("$DWGCODEPAGE")) {
                codePage = getWord();
            } else if (code == 70 && variable.equals("$INSUNITS")) {
                units = (int) groups.getNumber();
            }
        }
    }

    private void readBlocks() throws IOException {
        List<Entity> content = new ArrayList<>();
        for (Entity entity : readEntities()) {
            if (entity.type.equals("BLOCK")) {
                content = new ArrayList<>();
                blocks.put(keyOf(entity), new Block(entity, content));
            } else if (!entity.type.equals("ENDBLK")) {
                content.add(entity);
            }
        }
    }

    private List<Entity> readEntities() throws IOException {
        List<Entity> list = new ArrayList<>();
        while (code != 0) {
            advance();
        }
        while (!isAt("ENDSEC")) {
            Entity entity = readEntity();
            if (PARTS.contains(entity.type) && !list.isEmpty() && WITH_PARTS.contains(list.get(list.size() - 1).type)) {
                list.get(list.size() - 1).parts.add(entity);
            } else if (!entity.type.equals("SEQEND")) {
                list.add(entity);
            }
        }
        return list;
    }

    private Entity readEntity() throws IOException {
        String type = getWord().intern();
        String layer = "0";
        String name = "";
        StringBuilder text = new StringBuilder();
        ShortArrayList codes = new ShortArrayList();
        DoubleArrayList numbers = new DoubleArrayList();
        // An embedded object uses the codes anew: for the columns of an MTEXT, or the lines of an attribute.
        boolean embedded = false;
        for (advance(); code != 0; advance()) {
            if (code == EMBEDDED_OBJECT) {
                embedded = true;
                text.setLength(type.equals("MTEXT") ? text.length() : 0);
            } else if (code == 1 || (code == 3 && (embedded || type.equals("MTEXT")))) {
                text.append(groups.getRawText());
            } else if (code == 2) {
                name = groups.getRawText().strip();
            } else if (code == 8) {
                layer = groups.getRawText().strip();
            } else if (!embedded && ((code >= 10 && code < 80) || (code >= 210 && code <= 230))) {
                codes.add((short) code);
                numbers.add(groups.getNumber());
            }
        }
        List<Entity> parts = WITH_PARTS.contains(type) ? new ArrayList<>() : List.of();
        return new Entity(type, share(layer), name, share(text.toString()), parts, codes.toArray(), numbers.toArray());
    }

    private String share(String text) {
        return rawTexts.computeIfAbsent(text, same -> same);
    }
}
