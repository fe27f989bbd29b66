package org.hizir.maps.features;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.LineString;

/** Joins lines that meet end to end. Unlike JTS's merger it can keep their direction, and goes on past a fork. */
public final class LineJoiner {
    private final Map<Coordinate, Deque<Integer>> byStart = new HashMap<>();
    private final Map<Coordinate, Deque<Integer>> byEnd = new HashMap<>();
    private final BitSet used = new BitSet();
    private final List<LineString> lines;
    private final boolean mayReverse;

    private LineJoiner(List<LineString> lines, boolean mayReverse) {
        this.lines = lines;
        this.mayReverse = mayReverse;
        for (int i = 0; i < lines.size(); i++) {
            byStart.computeIfAbsent(start(lines.get(i)), point -> new ArrayDeque<>(2))
                    .add(i);
            byEnd.computeIfAbsent(end(lines.get(i)), point -> new ArrayDeque<>(2))
                    .add(i);
        }
    }

    public static List<LineString> join(List<LineString> lines) {
        return lines.size() < 2 ? lines : new LineJoiner(lines, true).listChains();
    }

    public static List<LineString> joinKeepingDirection(List<LineString> lines) {
        return lines.size() < 2 ? lines : new LineJoiner(lines, false).listChains();
    }

    private List<LineString> listChains() {
        List<LineString> chains = new ArrayList<>();
        for (int i = 0; i < lines.size(); i = used.nextClearBit(i)) {
            used.set(i);
            Deque<LineString> chain = new ArrayDeque<>(List.of(lines.get(i)));
            LineString next;
            while (isOpen(chain) && (next = take(end(chain.getLast()), byStart, byEnd)) != null) {
                chain.addLast(next);
            }
            while (isOpen(chain) && (next = take(start(chain.getFirst()), byEnd, byStart)) != null) {
                chain.addFirst(next);
            }
            chains.add(chain.size() == 1 ? chain.getFirst() : concatenate(chain));
        }
        return chains;
    }

    private @Nullable LineString take(
            Coordinate at, Map<Coordinate, Deque<Integer>> fitting, Map<Coordinate, Deque<Integer>> opposed) {
        LineString line = takeUnused(fitting.get(at));
        if (line != null || !mayReverse) {
            return line;
        }
        line = takeUnused(opposed.get(at));
        return line == null ? null : line.reverse();
    }

    private @Nullable LineString takeUnused(@Nullable Deque<Integer> candidates) {
        while (candidates != null && !candidates.isEmpty()) {
            int index = candidates.remove();
            if (!used.get(index)) {
                used.set(index);
                return lines.get(index);
            }
        }
        return null;
    }

    private static LineString concatenate(Deque<LineString> chain) {
        DoubleArrayList xy = new DoubleArrayList();
        for (LineString line : chain) {
            CoordinateSequence points = line.getCoordinateSequence();
            for (int i = xy.isEmpty() ? 0 : 1; i < points.size(); i++) {
                xy.add(points.getX(i), points.getY(i));
            }
        }
        return Shapes.line(xy.toArray());
    }

    private static boolean isOpen(Deque<LineString> chain) {
        return !start(chain.getFirst()).equals(end(chain.getLast()));
    }

    private static Coordinate start(LineString line) {
        return line.getCoordinateSequence().getCoordinateCopy(0);
    }

    private static Coordinate end(LineString line) {
        return line.getCoordinateSequence().getCoordinateCopy(line.getNumPoints() - 1);
    }
}
