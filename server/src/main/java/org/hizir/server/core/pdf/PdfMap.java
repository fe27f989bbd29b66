package org.hizir.server.core.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.hizir.base.Bounds;
import org.hizir.base.Point;

/** Tracks and labelled points over the streets, in black and grey so that it survives a photocopier. */
public record PdfMap(
        Bounds box,
        List<List<Point>> streets,
        List<List<Point>> tracks,
        List<Label> names,
        List<Label> marks,
        String credit) {
    static final float WIDTH = 499;
    static final float HEIGHT = 420;

    private static final double LEAST_METERS_ACROSS = 900;
    private static final double METERS_PER_DEGREE = Math.toRadians(Point.EARTH_RADIUS_METERS);

    public record Label(Point point, String text) {}

    interface Pen {
        void write(String text, float x, float y, float size) throws IOException;
    }

    /** The box of the page's shape that holds these points with a margin. */
    public static Bounds frame(List<Point> points) {
        var lats = points.stream().mapToDouble(Point::lat).summaryStatistics();
        var lons = points.stream().mapToDouble(Point::lon).summaryStatistics();
        double lat = (lats.getMin() + lats.getMax()) / 2;
        double lon = (lons.getMin() + lons.getMax()) / 2;
        double east = Math.cos(Math.toRadians(lat));
        double across = 1.3
                * Math.max(
                        LEAST_METERS_ACROSS / METERS_PER_DEGREE,
                        Math.max(
                                (lons.getMax() - lons.getMin()) * east,
                                (lats.getMax() - lats.getMin()) * WIDTH / HEIGHT));
        double up = across * HEIGHT / WIDTH;
        return new Bounds(lat - up / 2, lon - across / east / 2, lat + up / 2, lon + across / east / 2);
    }

    /** With its lower left corner at the origin. */
    void draw(PDPageContentStream page, Pen pen) throws IOException {
        page.addRect(0, 0, WIDTH, HEIGHT);
        page.stroke();
        page.addRect(0, 0, WIDTH, HEIGHT);
        page.clip();
        page.setLineJoinStyle(1);
        stroke(page, streets, 0.5f, 0.75f);
        page.setNonStrokingColor(0.45f);
        for (Label name : names) {
            pen.write(name.text(), x(name.point()), y(name.point()), 7);
        }
        stroke(page, tracks, 1.6f, 0);
        page.setNonStrokingColor(0f);
        List<float[]> taken = new ArrayList<>();
        for (Label mark : marks) {
            float x = x(mark.point());
            float y = y(mark.point());
            page.addRect(x - 2.5f, y - 2.5f, 5, 5);
            page.fill();
            // Steps at one place are listed one under the other.
            long above = taken.stream()
                    .filter(other -> Math.abs(other[0] - x) < 90 && Math.abs(other[1] - y) < 12)
                    .count();
            taken.add(new float[] {x, y});
            pen.write(mark.text(), Math.min(x + 6, WIDTH - 110), y + 3 - 10 * above, 8.5f);
        }
        drawScale(page, pen);
    }

    private void drawScale(PDPageContentStream page, Pen pen) throws IOException {
        double metersAcross = (box.north() - box.south()) * METERS_PER_DEGREE * WIDTH / HEIGHT;
        long meters = Math.round(Math.pow(10, Math.floor(Math.log10(metersAcross / 3))));
        page.addRect(8, 8, (float) (meters / metersAcross * WIDTH), 2);
        page.fill();
        pen.write(meters + " m   " + credit, 8, 14, 7);
    }

    private void stroke(PDPageContentStream page, List<List<Point>> lines, float width, float grey) throws IOException {
        page.setLineWidth(width);
        page.setStrokingColor(grey);
        for (List<Point> line : lines) {
            for (int i = 0; i < line.size(); i++) {
                if (i == 0) {
                    page.moveTo(x(line.get(i)), y(line.get(i)));
                }
                page.lineTo(x(line.get(i)), y(line.get(i)));
            }
        }
        page.stroke();
    }

    private float x(Point point) {
        return (float) ((point.lon() - box.west()) / (box.east() - box.west()) * WIDTH);
    }

    private float y(Point point) {
        return (float) ((point.lat() - box.south()) / (box.north() - box.south()) * HEIGHT);
    }
}
