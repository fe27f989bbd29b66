package org.hizir.planning.ambulances;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One period of one scenario: as numbers of variables in a program, or as their values in a plan. A trip is split into an
 * empty and a loaded leg, which needs an eighth of the variables.
 *
 * @param extras by place
 * @param empty by area and the place that the ambulance comes from
 * @param loaded by area and hospital
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Shift(int[] extras, int[][] empty, int[][] loaded) {

    IntStream listLegs() {
        return Stream.concat(Stream.of(empty), Stream.of(loaded)).flatMapToInt(IntStream::of);
    }

    Shift read(double[] values) {
        UnaryOperator<int[]> row = variables -> IntStream.of(variables)
                .map(variable -> (int) Math.round(values[variable]))
                .toArray();
        return new Shift(
                row.apply(extras),
                Stream.of(empty).map(row).toArray(int[][]::new),
                Stream.of(loaded).map(row).toArray(int[][]::new));
    }
}
