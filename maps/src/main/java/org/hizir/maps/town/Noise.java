package org.hizir.maps.town;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.locationtech.jts.math.Vector2D;

/** A smooth random swell between about -1 and 1, which is what bends the town's lines. */
final class Noise {
    private record Wave(Vector2D radiansPerUnit, double phase) {}

    private static final int WAVES = 4;

    private final List<Wave> waves = new ArrayList<>();

    Noise(Random random, double wavelength) {
        double turn = random.nextDouble(Math.PI);
        for (int i = 0; i < WAVES; i++) {
            double radians = 2 * Math.PI / (wavelength * random.nextDouble(0.7, 1.4));
            waves.add(new Wave(Plane.polar(turn + Math.PI * i / WAVES, radians), random.nextDouble(2 * Math.PI)));
        }
    }

    double at(Vector2D point) {
        double sum = 0;
        for (Wave wave : waves) {
            sum += Math.sin(wave.radiansPerUnit().dot(point) + wave.phase());
        }
        return sum / (0.6 * WAVES);
    }

    /** A swell that comes back to its start after a full turn. */
    double around(double radians) {
        return at(Plane.polar(radians, 1));
    }
}
