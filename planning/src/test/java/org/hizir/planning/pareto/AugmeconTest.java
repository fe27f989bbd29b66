package org.hizir.planning.pareto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AugmeconTest {
    @Property(tries = 200, seed = "1")
    void findsExactlyThePointsThatNoOtherBeats(@ForAll long seed) {
        Random random = new Random(seed);
        int objectives = random.nextInt(2, 5);
        List<List<Double>> points = Stream.generate(() -> random.ints(objectives, -20, 20)
                        .asDoubleStream()
                        .boxed()
                        .toList())
                .limit(40)
                .distinct()
                .toList();
        Augmecon.Problem<String> problem = (weights, limits) -> points.stream()
                .filter(point -> IntStream.range(0, objectives).allMatch(n -> point.get(n) <= limits[n]))
                .min(Comparator.comparingDouble(point -> IntStream.range(0, objectives)
                        .mapToDouble(n -> weights[n] * point.get(n))
                        .sum()))
                .map(point -> new Augmecon.Solution<>(point, ""));
        Augmecon<String> augmecon =
                Augmecon.prepare(problem, objectives, range -> 0.001).orElseThrow();
        augmecon.sweepBySteps(1);
        assertThat(augmecon.listFront().stream().map(Augmecon.Solution::objectives))
                .containsExactlyInAnyOrderElementsOf(points.stream()
                        .filter(point -> points.stream()
                                .noneMatch(other -> !other.equals(point)
                                        && IntStream.range(0, objectives).allMatch(n -> other.get(n) <= point.get(n))))
                        .toList());
    }
}
