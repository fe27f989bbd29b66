package org.hizir.maps.drawing.dxf;

import java.util.Optional;
import org.locationtech.jts.math.Vector3D;

/** Works out where the entities that are text lie. */
final class Texts {
    /** The width of a usual letter, as a share of its height. */
    private static final double LETTER_WIDTH = 0.8;

    // Flags of an attribute.
    private static final int INVISIBLE = 1;
    private static final int CONSTANT = 2;

    // Horizontal justifications.
    private static final int CENTRE = 1;
    private static final int RIGHT = 2;
    private static final int ALIGNED = 3;
    private static final int MIDDLE = 4;
    private static final int FIT = 5;

    private Texts() {}

    static Optional<Label> findLabel(Entity entity, Frame frame, Encoding encoding) {
        // An attribute's definition only shows if it is constant. Otherwise each insert brings its own value.
        boolean attribute = entity.type.equals("ATTRIB") || (entity.type.equals("ATTDEF") && entity.hasFlag(CONSTANT));
        Label label;
        if (entity.type.equals("MTEXT")) {
            label = placeParagraph(entity, frame, TextCodes.stripFormatted(encoding.decode(entity.text)));
        } else if (attribute && !entity.hasFlag(INVISIBLE)) {
            label = placeLine(entity, frame, TextCodes.stripFormatted(encoding.decode(entity.text)), 74);
        } else if (entity.type.equals("TEXT")) {
            label = placeLine(entity, frame, TextCodes.stripPlain(encoding.decode(entity.text)), 73);
        } else {
            return Optional.empty();
        }
        return label.text().isEmpty() ? Optional.empty() : Optional.of(label);
    }

    /** Justified text hangs on its second point, and many exporters then leave the first at zero. */
    private static Label placeLine(Entity entity, Frame frame, String text, int verticalCode) {
        Frame plane = frame.nest(Frame.of(entity));
        int horizontal = (int) entity.get(72);
        boolean justified = (horizontal != 0 || entity.get(verticalCode) != 0)
                && (entity.get(11) != 0 || entity.get(21) != 0 || Math.hypot(entity.get(10), entity.get(20)) < 1e3);
        Vector3D first = entity.getPoint(10);
        Vector3D anchor = justified && entity.has(11) ? entity.getPoint(11) : first;
        if (justified && (horizontal == ALIGNED || horizontal == FIT)) {
            return new Label(
                    text, plane.locate(first.add(anchor).divide(2)), plane.locate(first), plane.locate(anchor));
        }
        double before = horizontal == RIGHT ? 1 : horizontal == CENTRE || horizontal == MIDDLE ? 0.5 : 0;
        Frame baseline = plane.moved(anchor).turned(Math.toRadians(entity.get(50)));
        return lay(text, baseline, estimateWidth(entity, text) * entity.get(41, 1), before);
    }

    /**
     * Places an MTEXT. Unlike a line of text, it has its point and its direction in the coordinates of its
     * surroundings.
     */
    private static Label placeParagraph(Entity entity, Frame frame, String text) {
        Frame plane = Frame.of(entity);
        Vector3D along = entity.getPoint(11).length() > 0
                ? entity.getPoint(11).normalize()
                // The reference speaks of radians, but files hold degrees.
                : plane.turned(Math.toRadians(entity.get(50))).x();
        Frame baseline = frame.nest(new Frame(entity.getPoint(10), along, plane.y(), plane.z()));
        double width = estimateWidth(entity, text);
        // Attachment points are numbered from 1, left to right, in three rows.
        double before = Math.floorMod((int) entity.get(71, 1) - 1, 3) / 2.0;
        return lay(text, baseline, entity.get(41) > 0 ? Math.min(width, entity.get(41)) : width, before);
    }

    private static double estimateWidth(Entity entity, String text) {
        return LETTER_WIDTH * entity.get(40) * text.length();
    }

    /** @param before the share of the text that lies before its anchor */
    private static Label lay(String text, Frame baseline, double width, double before) {
        return new Label(
                text,
                baseline.locate(Frame.WORLD.origin()),
                baseline.locate(new Vector3D(-before * width, 0, 0)),
                baseline.locate(new Vector3D((1 - before) * width, 0, 0)));
    }
}
