package org.hizir.planning.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AllocatorTest {
    private record Waiting(int id, int point, int rpm, double since) {}

    /** The queues must choose as a plain look at every casualty does. */
    @Property(tries = 300, seed = "1")
    void takesTheMostUrgentToTheNearestFitBedWithTheNearestUnit(@ForAll long seed) {
        Random random = new Random(seed);
        Terrain terrain =
                new Terrain(minutes(random, 6, 4), minutes(random, 4, 3), new boolean[] {true, false, false}, 10, 120);
        int[] free = random.ints(3, 0, 4).toArray();
        double[] times = random.doubles(30, -600, 0).sorted().toArray();
        List<Waiting> waiting = new ArrayList<>(IntStream.range(0, 30)
                .mapToObj(n -> new Waiting(n, random.nextInt(4), random.nextInt(1, 13), times[n]))
                .toList());
        List<Integer> units = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));
        Allocator allocator =
                new Allocator(terrain, Rules.live(Rules.Order.mostUrgent, false), new Beds(terrain, free), 30);
        waiting.forEach(who -> allocator.addCasualty(who.id(), who.point(), who.rpm(), who.since()));
        units.forEach(unit -> allocator.addUnit(unit, unit));

        waiting.sort(Comparator.comparing((Waiting who) -> Math.max(1, who.rpm() + (int) (who.since() / 120)))
                .thenComparing(Waiting::since));
        for (Waiting who : waiting) {
            Optional<Integer> hospital = IntStream.range(who.rpm() <= 4 ? 1 : 0, 3)
                    .filter(n -> free[n] > 0)
                    .boxed()
                    .min(Comparator.comparing(n -> terrain.toHospital()[who.point()][n]));
            if (who.rpm() <= 8 && hospital.isPresent() && !units.isEmpty()) {
                Integer unit = Collections.min(units, Comparator.comparing(n -> terrain.toPoint()[n][who.point()]));
                Allocator.Move move = allocator.decide(0).orElseThrow();
                assertThat(List.of(move.casualty(), move.unit(), move.hospital()))
                        .containsExactly(who.id(), unit, hospital.get());
                units.remove(unit);
                free[hospital.get()]--;
            }
        }
        assertThat(allocator.decide(0)).isEmpty();
    }

    @Test
    void savingTheMostPassesOverWhoeverCannotArriveAlive() {
        Terrain terrain = new Terrain(new double[][] {{5}}, new double[][] {{5}}, new boolean[1], 10, 120);
        Allocator allocator =
                new Allocator(terrain, Rules.live(Rules.Order.saveMost, false), new Beds(terrain, new int[] {9}), 3);
        allocator.addCasualty(0, 0, 1, -110);
        allocator.addCasualty(1, 0, 1, -50);
        IntStream.range(0, 3).forEach(unit -> allocator.addUnit(unit, 0));
        assertThat(allocator.decide(0).orElseThrow().casualty()).isEqualTo(1);
        assertThat(allocator.decide(0)).isEmpty();
        allocator.addCasualty(2, 0, 1, 0);
        assertThat(allocator.decide(0).orElseThrow().casualty()).isEqualTo(2);
        assertThat(allocator.decide(0, Rules.Order.mostUrgent).orElseThrow().casualty())
                .isZero();
    }

    private static double[][] minutes(Random random, int rows, int columns) {
        return Stream.generate(() -> random.doubles(columns, 1, 30).toArray())
                .limit(rows)
                .toArray(double[][]::new);
    }
}
