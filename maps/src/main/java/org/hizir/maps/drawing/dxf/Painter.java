package org.hizir.maps.drawing.dxf;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.hizir.maps.drawing.dxf.SectionReader.Block;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector3D;

/** Turns entities into marks, with each inserted block put in its place. */
final class Painter {
    private static final int MAX_NESTING = 100;
    private static final long MAX_ENTITIES = 20_000_000;
    private static final String INHERITING_LAYER = "0";

    private final Map<String, Block> blocks;
    private final Encoding encoding;
    private final Consumer<Mark> canvas;
    private final Map<String, String> layerNames = new HashMap<>();
    private final Map<String, Double> blockSizes = new HashMap<>();
    private final Set<String> openBlocks = new LinkedHashSet<>();

    Painter(Map<String, Block> blocks, Encoding encoding, Consumer<Mark> canvas) {
        this.blocks = blocks;
        this.encoding = encoding;
        this.canvas = canvas;
    }

    void paint(List<Entity> entities) {
        if (count(entities) > MAX_ENTITIES) {
            throw new DrawingException("has more than " + MAX_ENTITIES
                    + " entities once its blocks are put in place. Export only the roads and their names.");
        }
        entities.forEach(entity -> paint(entity, Frame.WORLD, INHERITING_LAYER));
    }

    /** Counting first refuses a block that holds itself, or that would fill the memory, before any work is done. */
    private double count(List<Entity> entities) {
        double count = entities.size();
        for (Entity entity : entities) {
            Block block = entity.type.equals("INSERT") ? blocks.get(SectionReader.keyOf(entity)) : null;
            if (block != null && entity.isShown()) {
                count += (1 + count(block)) * countCopies(entity, 70) * countCopies(entity, 71);
            }
        }
        return count;
    }

    private double count(Block block) {
        String key = SectionReader.keyOf(block.head());
        Double size = blockSizes.get(key);
        if (size == null) {
            if (!openBlocks.add(key) || openBlocks.size() > MAX_NESTING) {
                throw new DrawingException("has a block, " + TextCodes.stripPlain(encoding.decode(block.head().name))
                        + ", that holds itself or is nested too deeply. Repair it with the CAD program's audit.");
            }
            size = count(block.entities());
            openBlocks.remove(key);
            blockSizes.put(key, size);
        }
        return size;
    }

    private static int countCopies(Entity insert, int code) {
        return Math.max(1, (int) insert.get(code));
    }

    private void paint(Entity entity, Frame frame, String outerLayer) {
        if (!entity.isShown()) {
            return;
        }
        String layer = entity.layer.equals(INHERITING_LAYER)
                ? outerLayer
                : layerNames.computeIfAbsent(entity.layer, raw -> TextCodes.stripPlain(encoding.decode(raw)));
        if (entity.type.equals("INSERT")) {
            insert(entity, frame, layer);
            return;
        }
        List<Coordinate> points =
                Curves.trace(entity).stream().map(frame::locate).toList();
        if (points.size() > 1) {
            canvas.accept(new Mark.Line(layer, points, entity.type.equals("CIRCLE")));
        } else if (entity.type.endsWith("TEXT") || entity.type.startsWith("ATT")) {
            Texts.findLabel(entity, frame, encoding).ifPresent(label -> canvas.accept(new Mark.Text(layer, label)));
        } else {
            canvas.accept(new Mark.Other(layer, TextCodes.stripPlain(entity.type)));
        }
    }

    private void insert(Entity insert, Frame frame, String layer) {
        // Attributes are stored where they show, and not in the block's coordinates.
        insert.parts.forEach(attribute -> paint(attribute, frame, layer));
        Block block = blocks.get(SectionReader.keyOf(insert));
        if (block == null || (block.entities().isEmpty() && insert.parts.isEmpty())) {
            canvas.accept(new Mark.Other(layer, "INSERT of a block that is not in the file"));
            return;
        }
        Frame array = frame.nest(Frame.of(insert)).moved(insert.getPoint(10)).turned(Math.toRadians(insert.get(50)));
        for (int column = 0; column < countCopies(insert, 70); column++) {
            for (int row = 0; row < countCopies(insert, 71); row++) {
                Frame copy = array.moved(new Vector3D(column * insert.get(44), row * insert.get(45), 0))
                        .scaled(insert.get(41, 1), insert.get(42, 1), insert.get(43, 1))
                        .moved(Frame.times(block.head().getPoint(10), -1));
                block.entities().forEach(entity -> paint(entity, copy, layer));
            }
        }
    }
}
