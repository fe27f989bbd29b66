package org.hizir.maps.drawing.dxf;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.math.Vector3D;

/** One entity as the file has it. Its texts are not decoded yet. */
final class Entity {
    final String type;
    final String layer;
    /** The name of a block, or of the block that an insert refers to. */
    final String name;

    final String text;
    /** A polyline's vertices, or an insert's attributes. */
    final List<Entity> parts;

    /** Its numbers in the file's order, each beside its group code. */
    final short[] codes;

    final double[] numbers;

    Entity(String type, String layer, String name, String text, List<Entity> parts, short[] codes, double[] numbers) {
        this.type = type;
        this.layer = layer;
        this.name = name;
        this.text = text;
        this.parts = parts;
        this.codes = codes;
        this.numbers = numbers;
    }

    double get(int code, double otherwise) {
        for (int i = 0; i < codes.length; i++) {
            if (codes[i] == code) {
                return numbers[i];
            }
        }
        return otherwise;
    }

    double get(int code) {
        return get(code, 0);
    }

    boolean has(int code) {
        return !Double.isNaN(get(code, Double.NaN));
    }

    boolean hasFlag(int bits) {
        return ((int) get(70) & bits) != 0;
    }

    double[] list(int code) {
        return IntStream.range(0, codes.length)
                .filter(i -> codes[i] == code)
                .mapToDouble(i -> numbers[i])
                .toArray();
    }

    /** A point's y and z have codes 10 and 20 above that of its x. */
    Vector3D getPoint(int code) {
        return new Vector3D(get(code), get(code + 10), get(code + 20));
    }

    List<Vector3D> listPoints(int code) {
        double[] x = list(code);
        double[] y = list(code + 10);
        double[] z = list(code + 20);
        return IntStream.range(0, Math.min(x.length, y.length))
                .mapToObj(i -> new Vector3D(x[i], y[i], z.length == x.length ? z[i] : 0))
                .toList();
    }

    /** The normal of the plane that it is drawn in. Mirroring often leaves it pointing down. */
    Vector3D getExtrusion() {
        Vector3D normal = new Vector3D(get(210), get(220), get(230, 1));
        return normal.length() > 0 ? normal.normalize() : new Vector3D(0, 0, 1);
    }

    /** In model space, and not hidden as the unused states of a dynamic block are. */
    boolean isShown() {
        return get(67) == 0 && get(60) == 0;
    }
}
