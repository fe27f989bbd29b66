package org.hizir.maps.drawing.dxf;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector3D;

/** A coordinate system, given by where its origin and axes lie in another. */
record Frame(Vector3D origin, Vector3D x, Vector3D y, Vector3D z) {
    static final Frame WORLD =
            new Frame(new Vector3D(0, 0, 0), new Vector3D(1, 0, 0), new Vector3D(0, 1, 0), new Vector3D(0, 0, 1));

    /** The object coordinate system of a flat entity, by the format's "arbitrary axis algorithm". */
    static Frame of(Entity entity) {
        Vector3D normal = entity.getExtrusion();
        boolean upright = Math.abs(normal.getX()) < 1 / 64.0 && Math.abs(normal.getY()) < 1 / 64.0;
        Vector3D x = cross(upright ? WORLD.y : WORLD.z, normal).normalize();
        return new Frame(WORLD.origin, x, cross(normal, x), normal);
    }

    static Vector3D cross(Vector3D a, Vector3D b) {
        return new Vector3D(
                a.getY() * b.getZ() - a.getZ() * b.getY(),
                a.getZ() * b.getX() - a.getX() * b.getZ(),
                a.getX() * b.getY() - a.getY() * b.getX());
    }

    static Vector3D times(Vector3D vector, double factor) {
        return new Vector3D(vector.getX() * factor, vector.getY() * factor, vector.getZ() * factor);
    }

    Frame moved(Vector3D by) {
        return new Frame(place(by), x, y, z);
    }

    Frame turned(double radians) {
        double cos = Math.cos(radians);
        double sin = Math.sin(radians);
        return new Frame(origin, aim(new Vector3D(cos, sin, 0)), aim(new Vector3D(-sin, cos, 0)), z);
    }

    Frame scaled(double alongX, double alongY, double alongZ) {
        return new Frame(origin, times(x, alongX), times(y, alongY), times(z, alongZ));
    }

    /** The frame that is given within this one. */
    Frame nest(Frame inner) {
        return new Frame(place(inner.origin), aim(inner.x), aim(inner.y), aim(inner.z));
    }

    Vector3D place(Vector3D point) {
        return origin.add(aim(point));
    }

    Coordinate locate(Vector3D point) {
        Vector3D placed = place(point);
        return new Coordinate(placed.getX(), placed.getY(), placed.getZ());
    }

    private Vector3D aim(Vector3D vector) {
        return times(x, vector.getX()).add(times(y, vector.getY())).add(times(z, vector.getZ()));
    }
}
