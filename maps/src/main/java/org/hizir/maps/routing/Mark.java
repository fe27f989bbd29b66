package org.hizir.maps.routing;

import java.util.List;
import org.hizir.base.BadInputException;
import org.hizir.base.Point;
import org.jspecify.annotations.Nullable;

/**
 * What a dispatcher says of a stretch of road. It is geometry alone, so it survives a new map.
 *
 * @param line along the road in driving order, as {@link Roads#trace} gives it
 * @param bothWays false limits a closure, ice or a slowdown to the line's direction
 * @param speedKmh the most that ice or a slowdown allows. Without it, ice halves the speed and a slowdown leaves a third
 */
public record Mark(
        Kind kind,
        List<Point> line,
        boolean bothWays,
        @Nullable Integer speedKmh) {
    /** A vehicle leaves a closed street, or backs out of a blocked one, at this speed. */
    static final double CREEP_KMH = 10;

    public enum Kind {
        closure,
        ice,
        slowdown,
        /** One-way in the line's direction, whatever it was before. */
        oneWay,
        twoWay
    }

    public Mark {
        line = List.copyOf(line);
        if (line.stream().distinct().limit(2).count() < 2) {
            throw new BadInputException("A mark's line needs two different points or more");
        }
        if (speedKmh != null && (speedKmh < SpeedTable.LEAST_KMH || speedKmh > SpeedTable.MOST_KMH)) {
            throw new BadInputException("speedKmh must be from " + SpeedTable.LEAST_KMH + " to " + SpeedTable.MOST_KMH
                    + ", not " + speedKmh);
        }
    }

    /** Whether a route along this line is closed or slowed by the mark, or now runs against a one-way street. */
    public boolean affects(List<Point> routeLine) {
        return switch (kind) {
            case closure, ice, slowdown ->
                Overlap.runsWith(line, routeLine) || (bothWays && Overlap.runsAgainst(line, routeLine));
            case oneWay -> Overlap.runsAgainst(line, routeLine);
            case twoWay -> false;
        };
    }

    /** The speed on the marked stretch of a road that is otherwise driven at {@code roadKmh}. */
    double limitKmh(double roadKmh) {
        double most =
                switch (kind) {
                    case closure -> CREEP_KMH;
                    case ice -> speedKmh == null ? roadKmh / 2 : speedKmh;
                    case slowdown -> speedKmh == null ? roadKmh / 3 : speedKmh;
                    case oneWay, twoWay -> roadKmh;
                };
        return Math.min(roadKmh, most);
    }
}
